"""A small model with a large tree, and its optimum found in another way."""

import random


class MarketSplit:
    """The most profitable way to meet some equations in binaries (Cornuéjols and Dawande). One way is planted."""

    def __init__(self, path, equations, binaries):
        draw = random.Random(binaries)
        self.path = path
        self.rows = [[draw.randrange(100) for _ in range(binaries)] for _ in range(equations)]
        self.profits = [draw.randrange(1, 100) for _ in range(binaries)]
        self.sides = [sum(row[::2]) for row in self.rows]
        lines = ["Maximize", self.terms(self.profits), "Subject To"]
        lines += [f"{self.terms(row)} = {side}" for row, side in zip(self.rows, self.sides, strict=True)]
        path.write_text("\n".join([*lines, "Binaries", *(f" x{j}" for j in range(binaries)), "End\n"]))

    @staticmethod
    def terms(numbers):
        return " " + " + ".join(f"{a} x{j}" for j, a in enumerate(numbers))

    def best_by_sums(self, columns):
        best = {(0,) * len(self.rows): 0}
        for j in columns:
            for sums, profit in list(best.items()):
                larger = tuple(total + row[j] for total, row in zip(sums, self.rows, strict=True))
                best[larger] = max(best.get(larger, 0), profit + self.profits[j])
        return best

    def optimum(self):
        """Enumerates each half of the columns, and matches the halves."""
        columns = range(len(self.profits))
        first, second = self.best_by_sums(columns[::2]), self.best_by_sums(columns[1::2])
        rests = {sums: tuple(side - total for side, total in zip(self.sides, sums, strict=True)) for sums in first}
        return max(first[sums] + second[rest] for sums, rest in rests.items() if rest in second)


def open_nodes_in(checkpoint):
    lines = checkpoint.read_text().splitlines() if checkpoint.exists() else []
    return next((int(line.split()[1]) for line in lines if line.startswith("open ")), 0)
