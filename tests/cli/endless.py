"""A model whose search finds its best solution at once, and then never ends."""

import random


class EndlessModel:
    """A market split problem (Cornuéjols and Dawande) that may be waived at a price, and some bonuses for the taking.

    Seven equations in 60 binaries are far beyond branch and bound, so it can neither meet them nor prove that it
    cannot. The best that it reaches is to waive them and take every bonus.
    """

    PRICE = 1000
    BONUSES = 30
    BEST = PRICE - BONUSES

    def __init__(self, path):
        draw = random.Random(1)
        self.path = path
        self.rows = [[draw.randrange(100) for _ in range(60)] for _ in range(7)]
        bonuses = [f"bonus{k}" for k in range(self.BONUSES)]
        lines = ["Minimize", f" {self.PRICE} waive - " + " - ".join(bonuses), "Subject To"]
        for i, row in enumerate(self.rows):
            terms = " + ".join(f"{a} x{j}" for j, a in enumerate(row))
            lines += [f" {terms} + gap{i} = {sum(row) // 2}", f" gap{i} - 5000 waive <= 0"]
        lines += ["Binaries", " waive", *(f" x{j}" for j in range(60)), *(f" {name}" for name in bonuses), "End\n"]
        path.write_text("\n".join(lines))

    def poor_start(self):
        return "waive 1\n" + "".join(f"gap{i} {sum(row) // 2}\n" for i, row in enumerate(self.rows))

    def objective(self, x):
        """Of a point given by name, or None if that is no solution."""
        for i, row in enumerate(self.rows):
            gap = sum(row) // 2 - sum(a * x[f"x{j}"] for j, a in enumerate(row))
            if abs(gap - x[f"gap{i}"]) > 1e-6 or not 0 <= gap <= 5000 * x["waive"]:
                return None
        if any(value not in (0, 1) for name, value in x.items() if not name.startswith("gap")):
            return None
        return self.PRICE * x["waive"] - sum(x[f"bonus{k}"] for k in range(self.BONUSES))
