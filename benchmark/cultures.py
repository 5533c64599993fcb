#!/usr/bin/env python3
"""Scores `efmfit kinetics` on cultures that SciPy simulates from known laws.

    benchmark/cultures.py FOLDER [CELL ...] [--seeds N] [--steady] [--noise SHARE] [--variation SHARE]
        [--efmfit COMMAND]

Six cultures with noise are fitted, twelve if the cell has process variables, or with --steady 16 steady states. One
more with another plan is predicted from its noisy start. The columns are the errors against the truth of efmfit, of the
true laws from that start, of copying and of a Gaussian-process hybrid, and the share of the noisy measurements that
efmfit's bands hold. FOLDER keeps the inputs and the results.

With --variation, each rate differs by that share between the fitted cultures. They then also get a lot and a stirring
speed that do nothing, and a last column names those that efmfit blames.
"""

import argparse
import copy
import csv
import json
import math
import random
import re
import shlex
import statistics
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from scipy.integrate import solve_ivp

from peers import copying, hybrid

Levels = dict[str, float]
Law = Callable[[Levels], float]
Row = dict[str, float | str]
SAMPLES = 12
IDLE = {"group:lot": ("A", "B"), "input:stirring": ("200", "250", "300")}
ROOT = Path(__file__).resolve().parents[1]


@dataclass
class Cell:
    """A network, the macro-reactions that it truly runs, and a process. X is the measured biomass."""

    network: list[str]
    laws: list[tuple[str, Law]]
    start: Levels
    feed: Levels
    hours: float
    # Each process variable's value at the start, and the range of the one that it is shifted to.
    settings: dict[str, tuple[float, float, float]] = field(default_factory=dict)


def up(level: float, constant: float) -> float:
    return level / (constant + level)


def down(level: float, constant: float) -> float:
    return constant / (constant + level)


def terms(equation: str) -> Levels:
    """The net production in an equation such as 'Glc => 2 Lac'."""
    made: Levels = {}
    for side, sign in zip(equation.split("=>"), (-1, 1), strict=True):
        for amount, name in re.findall(r"(?:([\d.]+) )?([A-Za-z]\w*(?: \(.*\))?)", side):
            made[name] = made.get(name, 0) + sign * float(amount or 1)
    return made


def mammalian(_: random.Random) -> Cell:
    """Laws of the kind that efmfit fits. A unit of X is 0.25 of the network's biomass."""
    return Cell(
        ["Glc => 2 pyr", "pyr => Lac", "Lac => pyr", "pyr => 3 CO2", "Gln => glu + NH4", "glu => pyr + NH4 + 2 CO2"]
        + ["glu + pyr => Ala + akg", "akg => pyr + 2 CO2", "12 pyr + 2 glu => Biomass"],
        [
            (
                "1.5 Glc + 0.5 Gln => X + 0.5 NH4",
                lambda c: 0.045 * up(c["Glc"], 1) * up(c["Gln"], 0.4) * down(c["Lac"], 60),
            ),
            ("Glc => 2 Lac", lambda c: 0.12 * up(c["Glc"], 6) * down(c["Lac"], 20)),
            ("Gln => NH4 + Ala", lambda c: 0.02 * up(c["Gln"], 2)),
            ("Lac =>", lambda c: 0.05 * up(c["Lac"], 5) * down(c["Glc"], 2)),
            ("X =>", lambda c: 0.02 * up(c["NH4"], 15)),
        ],
        {"X": 0.4, "Glc": 22, "Gln": 4, "Lac": 1, "NH4": 0.4, "Ala": 0.3},
        {"Glc": 150, "Gln": 25},
        192,
    )


def bacterial(_: random.Random) -> Cell:
    """Sharp saturation, overflow, and laws that efmfit can only approach: Haldane's, and an exponential."""
    return Cell(
        ["Glc => 2 accoa + 2 CO2", "accoa => Ace", "Ace => accoa", "accoa => 2 CO2", "22 accoa + 10 NH4 => Biomass"]
        + ["3 accoa + NH4 => Lys"],
        [
            ("11 Glc + 10 NH4 => X", lambda c: 0.5 * up(c["Glc"], 0.3) * up(c["NH4"], 1) * math.exp(-c["Ace"] / 80)),
            ("Glc => 2 Ace", lambda c: 2.5 * up(c["Glc"], 5)),
            ("22 Ace + 10 NH4 => X", lambda c: 0.15 * up(c["Ace"], 3) * up(c["NH4"], 1) * down(c["Glc"], 0.5)),
            ("Glc =>", lambda c: 0.6 * up(c["Glc"], 0.3)),
            ("1.5 Glc + NH4 => Lys", lambda c: 0.5 * c["Glc"] / (1 + c["Glc"] + c["Glc"] ** 2 / 30) * up(c["NH4"], 8)),
        ],
        {"X": 0.1, "Glc": 30, "NH4": 45, "Ace": 0.5, "Lys": 0},
        {"Glc": 350, "NH4": 150},
        16,
    )


def yeast(_: random.Random) -> Cell:
    """A switch, Contois's law, and inhibition that is linear."""
    return Cell(
        ["Glc => 2 pyr", "pyr => EtOH + CO2", "pyr => 3 CO2", "EtOH => ac", "ac => 2 CO2", "ac => Ace"]
        + ["24 pyr => Biomass", "35 ac => Biomass", "Glc => 2 Glyc"],
        [
            ("12 Glc => X", lambda c: 0.3 * up(c["Glc"], 1 + 2 * c["X"]) * max(0, 1 - c["EtOH"] / 500)),
            ("Glc => 2 EtOH", lambda c: 10 * up(c["Glc"] ** 2, 15**2)),
            ("35 EtOH => X", lambda c: 0.1 * up(c["EtOH"], 10) * down(c["Glc"], 2)),
            ("Glc => 2 Glyc", lambda c: 0.7 * up(c["Glc"], 20)),
            ("EtOH => Ace", lambda c: 0.3 * up(c["EtOH"], 40) * down(c["Ace"], 10)),
        ],
        {"X": 0.2, "Glc": 90, "EtOH": 2, "Glyc": 0.5, "Ace": 0.2},
        {"Glc": 900},
        30,
    )


def diauxic(_: random.Random) -> Cell:
    """Glucose represses the use of xylose. The product is toxic, and starving cells die."""
    return Cell(
        ["Glc => 2 pyr", "3 Xyl => 5 pyr", "pyr => Lac", "pyr => 3 CO2", "pyr + CO2 => Suc", "20 pyr => Biomass"],
        [
            ("10 Glc => X", lambda c: 0.25 * up(c["Glc"], 2) * down(c["Lac"] ** 2, 90**2)),
            ("12 Xyl => X", lambda c: 0.12 * up(c["Xyl"], 5) * down(c["Glc"], 1)),
            ("Glc => 2 Lac", lambda c: 3 * up(c["Glc"], 8)),
            ("3 Xyl => 5 Suc", lambda c: 0.2 * up(c["Xyl"], 15) * down(c["Glc"], 4) * down(c["Suc"], 30)),
            ("X =>", lambda c: 0.04 * down(c["Glc"] + c["Xyl"], 3) + 0.0001 * c["Lac"]),
        ],
        {"X": 0.15, "Glc": 40, "Xyl": 30, "Lac": 0, "Suc": 0},
        {"Glc": 250, "Xyl": 150},
        36,
    )


def hidden(_: random.Random) -> Cell:
    """The network is cho-core.xml, with 45,113 modes, of which the cell's growth is none."""
    return Cell(
        [],
        [
            (
                "2.4 Glc + 0.6 Gln + 0.25 Asn => X + 0.3 NH4",
                lambda c: 0.04 * up(c["Glc"], 0.5) * up(c["Gln"], 0.3) * up(c["Asn"], 0.1) * down(c["NH4"], 20),
            ),
            ("Glc => 2 Lac", lambda c: 0.15 * up(c["Glc"], 10) * down(c["Lac"], 25)),
            ("Gln => Ala + NH4", lambda c: 0.02 * up(c["Gln"], 3)),
            ("Asn => Asp + NH4", lambda c: 0.008 * up(c["Asn"], 2)),
            ("Gln => Glu + NH4", lambda c: 0.006 * up(c["Gln"], 1) * down(c["Glu"], 2)),
            ("X =>", lambda c: 0.012 * up(c["Lac"] ** 2, 35**2)),
        ],
        {"X": 0.4, "Glc": 30, "Gln": 5, "Asn": 3, "Lac": 1, "NH4": 0.5, "Ala": 0.2, "Asp": 0.5, "Glu": 0.4},
        {"Glc": 180, "Gln": 25, "Asn": 12},
        192,
    )


def drawn(draw: random.Random) -> Cell:
    """Five reactions with random coefficients and laws, and three more that the cell does not use."""
    start = {"X": 0.3, "A": 25.0, "B": 8.0, "P": 0.5, "Q": 0.3, "R": 0.2}
    size = {"A": 25, "B": 8, "P": 20, "Q": 6, "R": 6}
    shapes = [("AB", "X", 0.04), ("A", "P", 0.1), ("B", "Q", 0.025), ("AB", "R", 0.015), ("P", "R", 0.03)]
    laws: list[tuple[str, Law]] = []
    for taken, made, rate in shapes:
        left = " + ".join(f"{draw.uniform(0.6, 1.5) * size[name] / size[taken[0]]:.2f} {name}" for name in taken)
        constants = {name: size[name] * 10 ** draw.uniform(-1.7, -0.4) for name in taken}
        inhibitor = draw.choice([name for name in size if name not in taken])
        strength = size[inhibitor] * 10 ** draw.uniform(-0.5, 0.5) if draw.random() < 0.6 else 1e9

        def law(c: Levels, v: float = rate, ks: Levels = constants, by: str = inhibitor, ki: float = strength) -> float:
            return v * math.prod(up(c[name], k) for name, k in ks.items()) * down(c[by], ki)

        laws.append((f"{left} => {1 if made == 'X' else draw.uniform(0.8, 2):.2f} {made}", law))
    network = [equation.replace("X", "Biomass") for equation, _ in laws] + ["A => Q", "Q + A => R", "B => P"]
    death = draw.uniform(0.001, 0.006)
    return Cell(network, [*laws, ("X =>", lambda c: death)], start, {"A": 150, "B": 40}, 180)


def production(_: random.Random) -> Cell:
    """An antibody process for the built-in network. Cooling and the pH act by laws that efmfit can only approach."""

    def growth(c: Levels) -> float:
        fitness = math.exp(-(((c["temperature"] - 36.5) / 4) ** 2) - ((c["pH"] - 7.05) / 0.45) ** 2)
        return 0.04 * up(c["Glc"], 1) * up(c["Gln"], 0.3) * down(c["Lac"], 70) * down(c["NH4"], 14) * fitness

    def warmth(c: Levels) -> float:
        return math.pow(2, (c["temperature"] - 37) / 6)

    return Cell(
        ["cho"],
        [
            ("2 Glc + 0.6 Gln => X + 0.4 NH4", growth),
            ("Glc => 1.7 Lac", lambda c: 0.1 * up(c["Glc"], 8) * down(c["Lac"], 15) * warmth(c) * 3 ** (c["pH"] - 7)),
            ("Lac =>", lambda c: 0.03 * up(c["Lac"], 10) * down(c["Gln"], 0.5)),
            ("Glc =>", lambda c: 0.015 * up(c["Glc"], 0.5)),
            ("Gln => 0.8 NH4", lambda c: (0.006 * up(c["Gln"], 1.5) + 0.002 * c["Gln"] / (c["X"] + 1e-6)) * warmth(c)),
            ("=> Titer (mg/L)", lambda c: (1.1 - 20 * growth(c)) * up(c["Glc"], 0.5) * (1.5 - 0.5 * warmth(c))),
            ("X =>", lambda c: (0.001 + 0.012 * up(c["NH4"] ** 2, 100) + 0.01 * down(c["Glc"], 0.5)) * warmth(c)),
        ],
        {"X": 0.5, "Glc": 30, "Gln": 5, "Lac": 1, "NH4": 0.5, "Titer (mg/L)": 0},
        {"Glc": 400, "Gln": 30},
        288,
        {"temperature": (37, 31, 37), "pH": (7.1, 6.7, 7.3)},
    )


def cooled(draw: random.Random) -> Cell:
    """The mammalian cell with an antibody. At 33 degrees it grows 0.4 times as fast, and makes 1.6 times as much."""
    cell = mammalian(draw)
    equation, growth = cell.laws[0]
    cell.laws[0] = (equation, lambda c: growth(c) * math.pow(0.4, (37 - c["temperature"]) / 4))
    cell.laws.append(("=> Titer (mg/L)", lambda c: 0.6 * math.pow(1.6, (37 - c["temperature"]) / 4)))
    return Cell(
        cell.network, cell.laws, cell.start | {"Titer (mg/L)": 0}, cell.feed, 288, {"temperature": (37, 32, 37)}
    )


CELLS = {make.__name__: make for make in (mammalian, bacterial, yeast, diauxic, hidden, drawn, cooled, production)}


def sbml(name: str, cell: Cell) -> str:
    """Species with a capital are external."""
    if not cell.network:
        return (ROOT / "sbml-examples/cho-core.xml").read_text()
    reactions = [terms(equation) for equation in cell.network]
    lines = ['<?xml version="1.0" encoding="UTF-8"?>']
    lines += ['<sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4">', f'  <model id="{name}">']
    lines += ['    <listOfCompartments><compartment id="cell" size="1"/></listOfCompartments>', "    <listOfSpecies>"]
    for species in dict.fromkeys(species for made in reactions for species in made):
        boundary = str(species[0].isupper()).lower()
        lines.append(f'      <species id="{species}" compartment="cell" boundaryCondition="{boundary}"/>')
    lines += ["    </listOfSpecies>", "    <listOfReactions>"]
    for number, made in enumerate(reactions):
        lines += [f"      <!-- {cell.network[number]} -->", f'      <reaction id="r{number + 1}" reversible="false">']
        for side, sign in (("Reactants", -1), ("Products", 1)):
            lines.append(f"        <listOf{side}>")
            for species in (species for species, amount in made.items() if sign * amount > 0):
                lines.append(
                    f'          <speciesReference species="{species}" stoichiometry="{abs(made[species]):g}"/>'
                )
            lines.append(f"        </listOf{side}>")
        lines.append("      </reaction>")
    return "\n".join([*lines, "    </listOfReactions>", "  </model>", "</sbml>", ""])


def advance(
    cell: Cell,
    levels: Levels,
    hours: float,
    flow: Callable[[float], float],
    feed: Levels,
    kept: float = 0,
    settings: Levels | None = None,
) -> Levels:
    """The flow is in volumes per hour, and a share of the cells is kept from it."""
    reactions = [(terms(equation), law) for equation, law in cell.laws]

    def change(hour: float, values: list[float]) -> list[float]:
        now = {name: max(0.0, value) for name, value in zip(levels, values, strict=True)}
        rates = [(made, law(now | (settings or {})) * now["X"]) for made, law in reactions]
        return [
            sum(made.get(name, 0) * rate for made, rate in rates)
            + flow(hour) * (feed.get(name, 0) - now[name] * (1 - kept if name == "X" else 1))
            for name in levels
        ]

    ends = solve_ivp(change, (0, hours), list(levels.values()), method="LSODA", rtol=1e-9, atol=1e-11).y[:, -1]
    return {name: max(0.0, float(end)) for name, end in zip(levels, ends, strict=True)}


def culture(cell: Cell, number: int, draw: random.Random, start: Levels | None = None) -> list[Row]:
    """Two batches, three cultures with boluses, one with a pump, and the seventh with a pump and then boluses.

    A cell with process variables always has a pump, and is shifted to other settings on a day that is drawn.
    """
    spread = 0.15 if number == 7 else 0.5
    drawn = {name: level * draw.uniform(1 - spread, 1 + spread) for name, level in cell.start.items()}
    levels = start or drawn
    boluses = {3: {4: 60, 8: 60}, 4: dict.fromkeys(range(3, 11), 25), 5: {7: 150}, 7: {8: 50, 10: 70}}.get(number, {})
    pumps = {6: dict.fromkeys(range(5, 12), 22), 7: dict.fromkeys(range(3, 7), 15)}.get(number, {})
    shift, shifted = 0, {name: round(draw.uniform(low, high), 1) for name, (_, low, high) in cell.settings.items()}
    if cell.settings:
        shift, boluses = draw.randint(3, 8), {}
        pumps = dict.fromkeys(range(draw.randint(2, 4), SAMPLES), round(draw.uniform(10, 40)))
    volume, pumped, step = 1000.0, 0.0, cell.hours / SAMPLES
    rows: list[Row] = []
    for k in range(SAMPLES + 1):
        bolus, pump = boluses.get(k, 0), pumps.get(k, 0)
        rows.append({"culture": f"run{number}", "time": k * step, "volume": volume, "sample": 5})
        settings = shifted if k >= shift else {name: first for name, (first, _, _) in cell.settings.items()}
        rows[-1] |= {"feed:F": bolus, "pumped:F": pumped, **settings, **levels}
        volume += bolus - 5
        levels = {name: level + (cell.feed.get(name, 0) - level) * bolus / volume for name, level in levels.items()}

        def flow(hour: float, rate: float = pump / step, before: float = volume) -> float:
            return rate / (before + rate * hour)

        levels = advance(cell, levels, step, flow, cell.feed, settings=settings)
        volume, pumped = volume + pump, pumped + pump
    return rows


def varied(cell: Cell, number: int, draw: random.Random, share: float) -> list[Row]:
    """A culture whose cells have rates of their own."""
    if not share:
        return culture(cell, number, draw)

    def scaled(law: Law, factor: float) -> Law:
        return lambda levels: factor * law(levels)

    laws = [(equation, scaled(law, draw.lognormvariate(0, share))) for equation, law in cell.laws]
    return [row | idle(number) for row in culture(replace(cell, laws=laws), number, draw)]


def idle(number: int) -> Row:
    return {header: values[number % len(values)] for header, values in IDLE.items()}


def steady_state(cell: Cell, number: int, draw: random.Random) -> tuple[Row, Levels]:
    """A perfusion with a medium of its own. Settings that wash the cells out are drawn again."""
    while True:
        medium = {name: cell.start[name] * draw.uniform(0.4, 2) for name in cell.feed}
        bleed = cell.laws[0][1](cell.start) * draw.uniform(0.05, 0.8)
        dilution = bleed * draw.uniform(1, 3)
        levels = advance(cell, cell.start, 300 / bleed, lambda _: dilution, medium, 1 - bleed / dilution)  # noqa: B023
        if levels["X"] > cell.start["X"]:
            return {
                "culture": f"state{number}",
                "time": 0,
                f"dilution:M{number}": dilution,
                "bleed": bleed,
                **levels,
            }, medium


def write(path: Path, rows: list[Row]) -> None:
    with path.open("w", newline="") as file:
        table = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)), lineterminator="\n")
        table.writeheader()
        for row in rows:
            table.writerow({key: value if isinstance(value, str) else f"{value:.5g}" for key, value in row.items()})


def prepare(name: str, seed: int, args: argparse.Namespace) -> tuple[Path, Cell, list[Row], random.Random]:
    """Writes the inputs. Gives the seventh culture without its noise, and the random numbers that made it."""
    draw = random.Random(seed)
    cell = CELLS[name](draw)
    folder = args.folder / f"{name}{seed}"
    folder.mkdir(parents=True, exist_ok=True)

    def noisy(rows: list[Row]) -> list[Row]:
        return [row | {key: float(row[key]) * draw.gauss(1, args.noise) for key in cell.start} for row in rows]

    feeds = {"F": cell.feed}
    numbers = range(8, 20) if cell.settings else range(1, 7)
    rows = [row for number in numbers for row in varied(cell, number, draw, args.variation)]
    if args.steady:
        states = [steady_state(cell, number, draw) for number in range(16)]
        rows = [row for row, _ in states]
        feeds |= {f"M{number}": medium for number, (_, medium) in enumerate(states)}
    again = copy.copy(draw)
    truth = culture(cell, 7, draw)
    if cell.network != ["cho"]:
        (folder / "network.xml").write_text(sbml(name, cell))
    write(folder / "runs.csv", noisy(rows))
    write(folder / "new.csv", [row | (idle(7) if args.variation else {}) for row in noisy(truth)])
    write(folder / "feeds.csv", [{"name": key, **{feed: feeds[feed][key] for feed in feeds}} for key in cell.feed])
    return folder, cell, truth, again


def read(path: Path) -> list[Row]:
    with path.open() as file:
        return [dict(row) for row in csv.DictReader(file)]


def error(cell: Cell, predicted: list[Row], truth: list[Row]) -> float:
    return statistics.fmean(
        math.dist([float(row[key]) for row in truth], [float(row[key]) for row in predicted])
        / math.sqrt(len(truth))
        / max(float(row[key]) for row in truth)
        for key in cell.start
    )


def score(name: str, seed: int, args: argparse.Namespace) -> str:
    folder, cell, truth, again = prepare(name, seed, args)
    network = "cho" if cell.network == ["cho"] else "network.xml"
    began = time.monotonic()
    fit = f"kinetics {network} runs.csv -o dynamic.xml --json fit.json"
    for command in (fit, "simulate dynamic.xml new.csv --bands -o found.csv"):
        with (folder / f"{command.split()[0]}.txt").open("w") as log:
            words = shlex.split(f"{args.efmfit} {command} --feeds feeds.csv")
            subprocess.run(words, cwd=folder, stdout=log, stderr=log, check=True)
    seconds = time.monotonic() - began
    runs, new, found = (read(folder / f"{table}.csv") for table in ("runs", "new", "found"))
    states = list(cell.start)
    predictions = [found, culture(cell, 7, again, {key: float(new[0][key]) for key in states})]
    predictions += [] if args.steady else [copying(runs, new, states), hybrid(runs, new, states, cell.feed)]
    held = statistics.fmean(
        float(band[f"low:{key}"]) <= float(row[key]) <= float(band[f"high:{key}"])
        for row, band in zip(new[1:], found[1:], strict=True)
        for key in states
    )
    errors = [f"{error(cell, predicted, truth):.3f}" for predicted in predictions]
    causes = {effect["input"] for effect in json.loads((folder / "fit.json").read_text())["effects"]}
    blamed = " ".join(sorted(causes - cell.settings.keys()))
    return "\t".join([name, str(seed), *errors, f"{held:.0%}", f"{seconds:.0f} s", blamed])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("cells", nargs="*", default=list(CELLS))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--steady", action="store_true")
    parser.add_argument("--noise", type=float, default=0.03)
    parser.add_argument("--variation", type=float, default=0)
    parser.add_argument("--efmfit", default=shlex.quote(str(ROOT / "efmfit")))
    args = parser.parse_args()
    for name in args.cells:
        if args.steady and CELLS[name](random.Random()).settings:
            continue
        for seed in range(1, args.seeds + 1):
            print(score(name, seed, args), flush=True)


if __name__ == "__main__":
    main()
