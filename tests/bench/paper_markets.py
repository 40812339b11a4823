"""Random markets with the paper's distributions, and a gap that shares no code with cournot."""
import dataclasses

import numpy as np

# The sizes of the paper's Table 4.1: all firms, and how many of them have a concave cost.
TABLE = [(firms, concave) for concave in (5, 10, 20, 30, 40) for firms in (concave, 50, 100, 200)]
TABLE += [(100, 100), (200, 100), (200, 200), (300, 200)]


@dataclasses.dataclass
class Market:
    """Firm i pays slope[i] x + ln(1 + gamma[i] x); an affine cost has a gamma of zero."""
    alpha: float
    beta: float
    slope: np.ndarray
    gamma: np.ndarray
    capacity: np.ndarray

    @classmethod
    def draw(cls, firms, concave, seed):
        random = np.random.RandomState(seed)
        is_concave = np.arange(firms) < concave
        return cls(alpha=random.uniform(20, 30), beta=random.uniform(0.001, 0.005),
                   slope=np.where(is_concave, random.uniform(2, 7, firms),
                                  random.uniform(10, 20, firms)),
                   gamma=np.where(is_concave, random.uniform(7, 15, firms), 0),
                   capacity=random.uniform(100, 500, firms))

    def write(self, path):
        """Writes a model file, and beside it the raw numbers that prepare.c reads."""
        numbers = np.column_stack([self.slope, self.gamma, self.capacity])
        np.append(self.beta, numbers).tofile(f"{path}.numbers")
        with open(path, "w", encoding="ascii") as file:
            print(f"demand {self.alpha!r} - {self.beta!r} Q", file=file)
            for number, (slope, gamma, capacity) in enumerate(numbers.tolist(), 1):
                curve = f" + ln(1 + {gamma!r} x)" if gamma else ""
                print(f"firm f{number} cost {slope!r} x{curve} capacity {capacity!r}", file=file)

    def gap(self, point):
        """Profit peaks at an end of the range, or at the larger root of a quadratic."""
        x = np.clip(point, 0, self.capacity)
        margin = self.alpha - self.beta * (x.sum() - x) - self.slope
        rate = np.where(self.gamma > 0, self.gamma, 1)
        a, b, c = 2 * self.beta * rate, 2 * self.beta - margin * rate, rate - margin
        root = (np.sqrt(np.maximum(b * b - 4 * a * c, 0)) - b) / (2 * a)
        peak = np.clip(np.where(self.gamma > 0, root, margin / (2 * self.beta)), 0, self.capacity)
        gains = [(margin - self.beta * (x + y)) * (y - x)
                 - np.log1p(self.gamma * (y - x) / (1 + self.gamma * x))
                 for y in (x, peak, self.capacity, 0)]
        return float(np.max(gains, axis=0).sum())
