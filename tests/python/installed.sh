#!/usr/bin/env bash
# Installs the Python package in the ways that a user would, and uses it outside the checkout. `./dev test-packages`
# runs this, with a Python on the PATH that has requirements.txt.
set -euo pipefail

tests=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$tests/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp "$root/examples/depots.mps" .
unset PYTHONPATH
export PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1

# install_and_solve FOLDER REQUIREMENT: in a new virtual environment, solves a MILP from Python and with the command.
install_and_solve() {
  python -m venv --without-pip "$1"
  python -m pip --python "$1" install --quiet --no-compile --constraint "$tests/requirements.txt" "$2"
  "$1/bin/farkas" solve depots.mps --quiet --json "$1.json"
  "$1/bin/python" - "$1.json" <<'END'
import importlib.metadata, pathlib, sys
import farkas

package = pathlib.Path(farkas.__file__).parent
assert package.is_relative_to(sys.prefix) and (package / "py.typed").exists() and (package / "_core.pyi").exists()
assert importlib.metadata.version("farkas") == farkas.__version__
result = farkas.milp([-3, -2], integrality=1, bounds=(0, 3), constraints=([[1, 1]], 0, 4.5))
assert list(result.x) == [3, 1], result
of_command = farkas.read_result(sys.argv[1])
assert of_command.status == "optimal" and farkas.check(farkas.read_model("depots.mps"), of_command).passed
END
}

echo "== a missing library"
if python -m pip wheel --no-deps --no-build-isolation "$root" --config-settings build-dir="$scratch/refused" \
  --config-settings cmake.define.CMAKE_DISABLE_FIND_PACKAGE_fmt=ON >refused.log 2>&1; then exit 1; fi
grep "apt-get install .*libfmt-dev" refused.log

echo "== the wheel"
# Without isolation, nanobind is where the release build has it, so ccache has every object.
python -m pip wheel --quiet --no-deps --no-build-isolation --wheel-dir dist "$root"
install_and_solve wheel dist/farkas-*.whl

echo "== pip install git+file://, of the latest commit"
install_and_solve git "git+file://$root"

echo "== the tests of SciPy, CVXPY and PuLP, against the wheel"
PYTHONPATH=$(echo "$scratch"/wheel/lib/python*/site-packages) python -m pytest --quiet "$tests/suites"
