"""Chemical formulas as they are ordinarily written."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping

from ..errors import InputError
from ..language import tr

Atoms = Mapping[str, float]

# The thirteen elements that the model burns, in kg/kmol.
ATOMIC_MASSES = {
    "C": 12.011, "H": 1.008, "O": 15.999, "N": 14.007, "S": 32.065, "P": 30.974, "Cl": 35.453,
    "F": 18.998, "Br": 79.904, "I": 126.904, "Mn": 54.938, "Zn": 65.38, "Sn": 118.71,
}  # fmt: skip
INERT_ELEMENTS = frozenset(
    [
        "He",
        "Li",
        "Be",
        "B",
        "Ne",
        "Na",
        "Mg",
        "Al",
        "Si",
        "Ar",
        "K",
        "Ca",
        "Sc",
        "Ti",
        "V",
        "Cr",
        "Fe",
        "Co",
        "Ni",
        "Cu",
        "Ga",
        "Ge",
        "As",
        "Se",
        "Kr",
        "Rb",
        "Sr",
        "Y",
        "Zr",
        "Nb",
        "Mo",
        "Tc",
        "Ru",
        "Rh",
        "Pd",
        "Ag",
        "Cd",
        "In",
        "Sb",
        "Te",
        "Xe",
        "Cs",
        "Ba",
        "La",
        "Ce",
        "Pr",
        "Nd",
        "Pm",
        "Sm",
        "Eu",
        "Gd",
        "Tb",
        "Dy",
        "Ho",
        "Er",
        "Tm",
        "Yb",
        "Lu",
        "Hf",
        "Ta",
        "W",
        "Re",
        "Os",
        "Ir",
        "Pt",
        "Au",
        "Hg",
        "Tl",
        "Pb",
        "Bi",
        "Th",
        "U",
    ]
)

MAX_FORMULA_LENGTH = 500
MAX_NESTING = 10
_MAX_ATOMS = 1e7

_COUNT = r"([0-9]+(?:[.,][0-9]+)?)?"
_TOKEN = re.compile(rf"([(\[{{])|([A-Z][a-z]?|[)\]}}]){_COUNT}")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def parse_formula(text: str) -> dict[str, float]:
    """Atoms per molecule. Brackets, fractional counts, subscripts and water of crystallisation are understood.

    >>> parse_formula("(CH3)2CCl0.5")
    {'C': 3.0, 'H': 6.0, 'Cl': 0.5}
    """
    if len(text) > MAX_FORMULA_LENGTH:
        raise InputError(tr("The formula is longer than {limit} characters.", limit=MAX_FORMULA_LENGTH))
    atoms: dict[str, float] = defaultdict(float)
    for part in re.split("[·•*]", "".join(unicodedata.normalize("NFKC", text).split())):
        multiple, rest = re.fullmatch(f"{_COUNT}(.*)", part).groups()  # type: ignore[union-attr]
        _add(atoms, _parse_part(rest, text), multiple)
    if not 0 < sum(atoms.values()) <= _MAX_ATOMS:
        raise _malformed(text)
    return {element: count for element, count in atoms.items() if count}


def molar_mass_kg_kmol(atoms: Atoms) -> float:
    """The mass of the atoms that the model knows."""
    return sum(ATOMIC_MASSES.get(element, 0.0) * count for element, count in atoms.items())


def _parse_part(part: str, formula: str) -> Atoms:
    groups: list[dict[str, float]] = [defaultdict(float)]
    expected_closers: list[str] = []
    position = 0
    while position < len(part):
        token = _TOKEN.match(part, position)
        if token is None:
            raise _malformed(formula)
        opener, symbol, count = token.groups()
        position = token.end()
        if opener:
            if len(expected_closers) == MAX_NESTING:
                raise InputError(tr("The formula has more than {limit} levels of brackets.", limit=MAX_NESTING))
            groups.append(defaultdict(float))
            expected_closers.append(_CLOSERS[opener])
        elif symbol in ATOMIC_MASSES or symbol in INERT_ELEMENTS:
            _add(groups[-1], {symbol: 1.0}, count)
        elif symbol.isalpha():
            raise InputError(tr("'{element}' in {formula} is not a known element.", element=symbol, formula=formula))
        elif expected_closers and expected_closers.pop() == symbol and groups[-1]:
            closed = groups.pop()
            _add(groups[-1], closed, count)
        else:
            raise _malformed(formula)
    if expected_closers or not groups[0]:
        raise _malformed(formula)
    return groups[0]


def _add(total: dict[str, float], atoms: Atoms, multiple: str | None) -> None:
    for element, count in atoms.items():
        total[element] += count * float((multiple or "1").replace(",", "."))


def _malformed(formula: str) -> InputError:
    return InputError(tr("'{formula}' is not a chemical formula like C6H5Cl or (CH3)2CO.", formula=formula))
