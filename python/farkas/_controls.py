"""Named settings of a solve (controls), and named facts about it (attributes)."""

import numbers
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

from farkas import _core

ControlValues: TypeAlias = Mapping[str, float | str]


class _Table(Mapping[str, Any]):
    __slots__ = ("_source",)

    def __init__(self, source: _core.Controls | _core.Attributes | _core.Progress) -> None:
        self._source = source

    def __getitem__(self, name: str) -> Any:  # noqa: ANN401 (each name has its own type)
        try:
            return self._source.get(name)
        except (_core.InputError, TypeError) as error:
            raise KeyError(str(error) if isinstance(name, str) else name) from None

    def __iter__(self) -> Iterator[str]:
        return iter(self._source.names())

    def __len__(self) -> int:
        return len(self._source.names())

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)


class Attributes(_Table):
    """Facts about a solve, by name in any letter case. A copy or a pickle of it is a `dict`."""

    __slots__ = ()

    def __repr__(self) -> str:
        return f"<farkas.Attributes { ({name: value for name, value in self.items() if value}) }>"


class Controls(_Table):
    """The settings of a solver, by name in any letter case. A copy or a pickle of it is a `dict`."""

    __slots__ = ()
    _source: _core.Controls | _core.Progress

    def __setitem__(self, name: str, value: float | str) -> None:
        self._source.set(name, _control_value(name, value))

    def update(self, values: ControlValues) -> None:
        for name, value in values.items():
            self[name] = value

    def __repr__(self) -> str:
        defaults = _core.Controls()
        return f"<farkas.Controls { ({name: value for name, value in self.items() if value != defaults.get(name)}) }>"


def _control_value(name: str, value: object) -> float | str:
    if not isinstance(name, str):
        raise TypeError(f"the name of a control is a string, not {name!r}")
    if isinstance(value, str):
        return value
    if isinstance(value, numbers.Real):
        return float(value)
    raise _core.InputError(f"control {name} takes a number or text, not {value!r}")


def engine_controls(values: ControlValues | None) -> _core.Controls:
    controls = _core.Controls()
    if values is not None:
        if not isinstance(values, Mapping):
            raise TypeError(f"controls must be a mapping from names to values, not {type(values).__name__}")
        Controls(controls).update(values)
    return controls
