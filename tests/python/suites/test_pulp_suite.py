"""PuLP's own tests of a solver, from the installed package."""

import pulp
from farkas.pulp import FARKAS

if hasattr(pulp, "LpSolveStatus"):
    from pulp.tests import solver_common as suite

    class TestFarkas(suite.BaseSolverTest.PuLPTest):
        solveInst = FARKAS
        pulp_test_overrides = {  # noqa: RUF012
            "test_repeated_name": suite.ALLOW_REPEATED_VAR_NAMES,
            # PuLP skips these unless a solver asks for them.
            "test_dual_variables_reduced_costs": suite.PulpTestConfig(skip=False),
            "test_sequential_solve": suite.PulpTestConfig(skip=False),
            "test_logPath": suite.PulpTestConfig(skip=False, check_log_path=True),
            "test_initial_value": suite.PulpTestConfig(warm_start=True),
        }

else:
    from pulp.tests import test_pulp as suite

    # PuLP 3 runs these only for solvers that it knows by name, and otherwise passes them without a look.
    NAMES_THAT_ARE_TESTED = {
        "test_colum_based_empty_constraints": "CPLEX_CMD",
        "test_dual_variables_reduced_costs": "CPLEX_CMD",
        "test_initial_value": "CPLEX_CMD",
        "test_logPath": "CPLEX_CMD",
        "test_sequential_solve": "GUROBI",
    }

    class TestFarkas(suite.BaseSolverTest.PuLPTest):
        solveInst = FARKAS

        def setUp(self):
            super().setUp()
            self.solver.name = NAMES_THAT_ARE_TESTED.get(self._testMethodName, self.solver.name)
