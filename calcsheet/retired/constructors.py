"""For a class whose fields have changed, while today's functions still take it and return it."""

from __future__ import annotations

from collections.abc import Callable
from inspect import signature
from typing import TypeVar, cast

_Today = TypeVar("_Today")


def constructor_of(today: type[_Today]) -> Callable[[Callable[..., _Today]], type[_Today]]:
    """Turns a function with the released arguments into a class, of which every `today` is an instance."""

    def as_class(build: Callable[..., _Today]) -> type[_Today]:
        class Released(type):
            __call__ = staticmethod(build)

            def __instancecheck__(cls, instance: object) -> bool:
                return isinstance(instance, today)

        namespace = {"__module__": build.__module__, "__signature__": signature(build)}
        return cast("type[_Today]", Released(today.__name__, (today,), namespace))

    return as_class
