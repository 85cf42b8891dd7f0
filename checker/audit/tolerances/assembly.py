"""Traces a component's quantities to the inputs they come from, and rebuilds it with other values."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from checker.engine.evaluate import LetCache, lets_that_hold
from checker.spec.document import FieldPath, dotted
from checker.spec.fields import owner_of, quantities_in
from checker.spec.model import Component, value_at
from checker.spec.quantity import Quantity

MAX_CACHED = 5000  # rebuilt components in one cache


class CannotBuildPartError(Exception):
    """The assembly cannot build this part at the given values, or gives it different cases."""


@dataclass(frozen=True, eq=False)
class VariedInput:
    """An input of a spec that can be varied.

    `path` locates it in the outermost component that holds it. `depth` is how deeply that component is
    nested, with 0 for the top assembly.
    """

    depth: int
    path: FieldPath
    quantity: Quantity[Any]

    @property
    def centre(self) -> float:
        """The nominal value, or else the midpoint of the limits.

        The midpoint is used for a range, and for a tolerance that excludes its nominal, such as 229 u6.
        """
        low, nominal, high = self.quantity.low, self.quantity.nominal, self.quantity.high
        return nominal if nominal is not None and low <= nominal <= high else (low + high) / 2


def shifted(quantity: Quantity[Any], by: float) -> Quantity[Any]:
    """Return the quantity with its nominal value and both limits moved by `by`."""
    nominal = None if quantity.nominal is None else quantity.nominal + by
    return Quantity(nominal, quantity.low + by, quantity.high + by, quantity.unit, quantity.text)


def _shifted(offsets: Mapping[VariedInput, float]) -> dict[VariedInput, Quantity[Any]]:
    return {varied: shifted(varied.quantity, by) for varied, by in offsets.items()}


class ComponentInAssembly:
    """A component with the assemblies around it, which can be rebuilt with other input values.

    Each quantity of a part is an input of its assembly, an input of its own, or derived by the assembly. A
    derived one, such as a spring's share of a load, is never varied by itself. It follows the assembly's
    inputs, so that each input has one value throughout.
    """

    def __init__(
        self, component: Component, parent: "ComponentInAssembly | None" = None, position: int = 0
    ) -> None:
        self.component, self.parent, self.position = component, parent, position
        self.depth: int = parent.depth + 1 if parent else 0
        self._built: dict[object, Component] = {}
        self._parts: dict[object, Sequence[Component]] = {}
        self._let_caches: dict[int, LetCache] = {}
        self._last: dict[bool, tuple[Mapping[VariedInput, float], Component]] = {}  # by `shift`

    @classmethod
    def of(cls, component: Component, assemblies: Sequence[tuple[Component, int]] = ()) -> Self:
        """Return the component inside `assemblies`, which are listed as in `Audit.assemblies`."""
        if not assemblies:
            return cls(component)
        parent, position = assemblies[-1]
        return cls(component, cls.of(parent, assemblies[:-1]), position)

    @cached_property
    def quantities(self) -> dict[FieldPath, Quantity[Any]]:
        """The component's quantities by path, without the stated measurement uncertainties."""
        return {p: q for p, q in quantities_in(self.component) if "uncertainty" not in p[-2:-1]}

    @cached_property
    def origins(self) -> dict[FieldPath, VariedInput]:
        """The input that each quantity comes from, by path. Derived quantities are left out."""
        if self.parent is None:
            return {path: VariedInput(0, path, quantity) for path, quantity in self.quantities.items()}
        outer = {id(varied.quantity): varied for varied in self.parent.origins.values()}
        origins = {path: outer[id(q)] for path, q in self.quantities.items() if id(q) in outer}
        unmatched = [path for path, q in self.quantities.items() if path not in origins and q.toleranced]
        exact = self._without_outer_tolerances() if unmatched else None
        for path in unmatched:
            if getattr(value_at(exact, path), "toleranced", False):
                origins[path] = VariedInput(self.depth, path, self.quantities[path])
        return origins

    def _without_outer_tolerances(self) -> Component:
        """Return the part as built from exact assembly inputs. Any tolerance that remains is its own."""
        assert self.parent is not None
        exact: dict[VariedInput, Quantity[Any]] = {
            varied: Quantity(
                varied.centre, varied.centre, varied.centre, varied.quantity.unit, varied.quantity.text
            )
            for varied in self.parent.varied_inputs
            if varied.quantity.toleranced
        }
        try:
            return self._build(exact, via_assembly=True)
        except CannotBuildPartError:
            return self.component

    @cached_property
    def varied_inputs(self) -> list[VariedInput]:
        """Every input of the component and of the assemblies around it."""
        return list(
            dict.fromkeys([*self.origins.values(), *(self.parent.varied_inputs if self.parent else ())])
        )

    @cached_property
    def paths_of(self) -> dict[VariedInput, list[FieldPath]]:
        """The paths at which each input appears in this component. This is the inverse of `origins`."""
        paths_of: dict[VariedInput, list[FieldPath]] = {}
        for path, varied in self.origins.items():
            paths_of.setdefault(varied, []).append(path)
        return paths_of

    def inputs_affecting(self, paths: Iterable[FieldPath]) -> tuple[list[VariedInput], bool]:
        """Return the inputs that affect the quantities at `paths`, and whether any quantity is derived.

        A derived quantity may depend on any input of the assembly, so all of those are then included.
        """
        paths = list(paths)
        varied_inputs = [self.origins[path] for path in paths if path in self.origins]
        via_assembly = self.parent is not None and len(varied_inputs) < len(paths)
        if self.parent and via_assembly:
            varied_inputs += self.parent.inputs_affecting(self.parent.quantities)[0]
        return list(dict.fromkeys(varied_inputs)), via_assembly

    def name(self, varied: VariedInput) -> str:
        """Return the input's field name, prefixed with its owner's id if another component owns it."""
        if varied in self.paths_of:
            owner, path = owner_of(self.component, self.paths_of[varied][0])
        else:
            owner, path = owner_of(self.holder_of(varied), varied.path)
        return dotted(path) if owner is self.component else f"{owner.id}/{dotted(path)}"

    def holder_of(self, varied: VariedInput) -> Component:
        """Return the component that `varied.path` is relative to."""
        return self.parent.holder_of(varied) if self.parent and varied.depth < self.depth else self.component

    def build_at(
        self, values: Mapping[VariedInput, float], *, via_assembly: bool, shift: bool = False
    ) -> Component:
        """Return the component with the given inputs set to `values`. The result is cached.

        With `shift`, each value is an offset that moves the input together with its tolerance. With
        `via_assembly`, the assembly builds the part again so that derived quantities follow. That may raise
        CannotBuildPartError.
        """
        key = frozenset(values.items()), via_assembly, shift
        if key not in self._built:
            if len(self._built) >= MAX_CACHED:
                self._built.clear()
                self._let_caches.clear()
                self._last.clear()
            self._built[key] = (
                self._build(_shifted(values) if shift else values, via_assembly=True)
                if via_assembly
                else self._next_to_the_last(values, shift=shift)
            )
        return self._built[key]

    def _next_to_the_last(self, values: Mapping[VariedInput, float], *, shift: bool) -> Component:
        """Build the component from the one before, and give it those lets that read nothing which differs.

        A search moves one input at a time, so most of the work for one point serves the next.
        """
        before, last = self._last.get(shift, ({}, self.component))
        new = {varied: varied.quantity for varied in before if varied not in values}
        moved = {varied: x for varied, x in values.items() if before.get(varied) != x}
        new |= _shifted(moved) if shift else {varied: varied.quantity.at(x) for varied, x in moved.items()}
        changes = {path: quantity for varied, quantity in new.items() for path in self.paths_of[varied]}
        built = last.with_values(changes)
        if changes:
            self._let_caches[id(built)] = lets_that_hold(self.let_cache_for(last), built, changes)
        self._last[shift] = values, built
        return built

    def let_cache_for(self, built: Component) -> LetCache:
        """Return the cache of `let` values that the checks of `built` share.

        `built` must be this component, or one that `build_at` has just returned.
        """
        return self._let_caches.setdefault(id(built), {})

    def _build(self, values: Mapping[VariedInput, Any], *, via_assembly: bool) -> Component:
        if self.parent is None or not via_assembly:
            return self.component.with_values({p: v for a, v in values.items() for p in self.paths_of[a]})
        try:
            part = self.parent._parts_at({a: v for a, v in values.items() if a.depth < self.depth})[
                self.position
            ]
        except CannotBuildPartError:
            raise
        except Exception as error:  # a plug-in may raise anything
            raise CannotBuildPartError(f"the assembly cannot load this part: {error}") from error
        if _case_layout(part) != _case_layout(self.component):
            raise CannotBuildPartError("the assembly gives this part other cases than at nominal")
        return part.with_values({a.path: v for a, v in values.items() if a.depth == self.depth})

    def _parts_at(self, values: Mapping[VariedInput, Any]) -> Sequence[Component]:
        """Return this assembly's parts at `values`. They are cached, as each part asks for the same ones."""
        key = frozenset(values.items())
        if key not in self._parts:
            if len(self._parts) > MAX_CACHED:
                self._parts.clear()
            self._parts[key] = self._build(values, via_assembly=True).parts()
        return self._parts[key]


def _case_layout(component: Component) -> list[object]:
    """Return what determines a component's checks: its id, its maps' keys and its lists' lengths."""
    blocks = [value for value in component.__dict__.values() if isinstance(value, dict | list)]
    return [component.id, *(list(block) if isinstance(block, dict) else len(block) for block in blocks)]
