"""The numbers of sections, equations, tables and figures."""

from dataclasses import dataclass, field


@dataclass
class Numbering:
    """Counts tables and figures as a template sets them, so that a lab's own sections fall in line."""

    prefix: str
    counts: dict[str, int] = field(default_factory=dict)

    def of(self, index: int) -> str:
        """A number with the prefix before it, such as `A.3`."""
        return f"{self.prefix}.{index}" if self.prefix else str(index)

    def count(self, kind: str) -> str:
        """The number of the next `table` or `figure`."""
        self.counts[kind] = self.counts.get(kind, 0) + 1
        return self.of(self.counts[kind])

    def next(self, word: str) -> str:
        """The next number of the kind that `word` names, after that word, as in `Table A.3`."""
        return f"{word} {self.count(word.lower())}"
