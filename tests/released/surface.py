"""What a program can see of a module, in one line: `CONSTANT function(a,b=,*,c) Class(a) Class.member Class.method()`.

For a new release, run this file from the root of its checkout, and keep the output as its `names.txt`.
"""

import ast
import inspect
import sys
import textwrap
from dataclasses import fields, is_dataclass
from importlib import import_module
from pathlib import Path


def parameters(thing):
    """`=` marks one that has a default. Those after `*` go only by name, and those before `/` only by position."""
    if hasattr(thing, "model_fields"):
        names = [name + "=" * (not own.is_required()) for name, own in thing.model_fields.items()]
        return f"({','.join(['*', *names])})"
    try:
        own = [each for each in inspect.signature(thing).parameters.values() if not _is_hidden(each)]
    except (TypeError, ValueError):
        return None
    bare = [
        each.replace(annotation=each.empty, default=each.empty if each.default is each.empty else 0) for each in own
    ]
    return str(inspect.Signature(bare)).replace("=0", "=").replace(" ", "")


def _is_hidden(parameter):
    return parameter.name == "self" or (parameter.name[0] == "_" and parameter.default is not parameter.empty)


def members(cls):
    """Fields, methods, properties, and what the methods set on `self`."""
    names = [*getattr(cls, "model_fields", ()), *(own.name for own in (fields(cls) if is_dataclass(cls) else ()))]
    for base in (base for base in cls.__mro__ if base.__module__.startswith("calcsheet")):
        names += vars(base)
        if inspect.isfunction(init := vars(base).get("__init__")) and init.__code__.co_filename.endswith(".py"):
            nodes = ast.walk(ast.parse(textwrap.dedent(inspect.getsource(init))))
            names += (node.attr for node in nodes if isinstance(node, ast.Attribute) and _sets_on_self(node))
    return [name for name in dict.fromkeys(names) if not name.startswith(("_", "model_"))]


def _sets_on_self(node):
    return isinstance(node.ctx, ast.Store) and getattr(node.value, "id", "") == "self"


def is_own(thing):
    is_callable = inspect.isclass(thing) or (callable(thing) and inspect.isroutine(inspect.unwrap(thing)))
    return is_callable and getattr(thing, "__module__", "").startswith("calcsheet")


def _described(name, thing):
    yield name + ((parameters(thing) or "") if is_own(thing) else "")
    if is_own(thing) and inspect.isclass(thing):
        # What a class inherits from the package is listed with its base.
        inherited = {member for base in thing.__bases__ if base.__name__[0] != "_" for member in members(base)}
        listed = [member for member in members(thing) if member not in getattr(thing, "model_fields", ())]
        for member in (member for member in listed if member not in inherited or member in vars(thing)):
            own = getattr(thing, member, None)
            yield f"{name}.{member}" + (parameters(own) if is_own(own) and not inspect.isclass(own) else "")


def _defined_in(path):
    for node in ast.parse(path.read_text("utf-8")).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from (own.id for target in targets for own in ast.walk(target) if isinstance(own, ast.Name))


if __name__ == "__main__":
    sys.path.insert(0, "")
    for path in sorted(path for path in Path("calcsheet").rglob("*.py") if path.stem != "__main__"):
        module = import_module(".".join(path.with_suffix("").parts).removesuffix(".__init__"))
        public = [name for name in dict.fromkeys(_defined_in(path)) if not name.startswith("_")]
        print(module.__name__, *(own for name in public for own in _described(name, getattr(module, name))))
