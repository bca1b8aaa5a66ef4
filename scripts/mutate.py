#!/usr/bin/env python3
"""The mutation test: plants one fault at a time, and has pjsim verify find it. docs/verify.md describes the mutants.

Run it through `make mutants`, which tells it how to compile.
"""

import argparse
import configparser
import json
import os
import random
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

SOURCE = Path(__file__).resolve().parent.parent
SHARE = Path("share/pjsim")
CAUGHT, PASSED = 3, 0


class MutantError(Exception):
    pass


@dataclass(frozen=True)
class Mutant:
    name: str
    file: str
    text: str
    options: list[str]
    harmless: str


def planted(original: str, find: str, replacement: str) -> str:
    """White space does not count, so that formatting a file changes nothing."""
    matches = list(re.finditer(r"\s*".join(map(re.escape, re.findall(r"\w+|\S", find))), original))
    if len(matches) != 1:
        raise MutantError(f"its text is there {len(matches)} times, not once: {find}")
    start, end = matches[0].span()
    return original[:start] + replacement + original[end:]


def read_mutant(name: str, keys: configparser.SectionProxy) -> Mutant:
    unknown = set(keys) - {"file", "find", "replace", "options", "harmless"}
    if unknown or not {"file", "find", "replace"} <= set(keys):
        raise MutantError("it needs file, find and replace, and may have options and harmless")
    original = (SOURCE / keys["file"]).read_text()
    text = planted(original, keys["find"], keys["replace"].replace("@@", keys["find"]))
    return Mutant(name, keys["file"], text, shlex.split(keys.get("options", "")), keys.get("harmless", ""))


def read_mutants(folder: Path) -> list[Mutant]:
    mutants, problems = [], []
    for path in sorted(folder.glob("*.ini")):
        sections = configparser.ConfigParser(interpolation=None, comment_prefixes=["#"], delimiters=["="])
        sections.read(path)
        for section in sections.sections():
            try:
                mutants.append(read_mutant(f"{path.stem}: {section}", sections[section]))
            except (MutantError, OSError) as error:
                problems.append(f"{path}: [{section}]: {error}")
    if problems:
        raise MutantError("\n".join(problems))
    return mutants


def run_tool(variable: str, *arguments: object) -> None:
    words = [*shlex.split(os.environ[variable]), *map(str, arguments)]
    done = subprocess.run(words, capture_output=True, text=True, check=False)
    if done.returncode:
        raise MutantError(f"it does not build:\n{done.stderr}")


def write(path: Path, text: str) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.unlink(missing_ok=True)
    path.write_text(text)
    return path


def linked_copy_of_share(work: Path) -> Path:
    share = work / "share"
    shutil.copytree(SHARE.resolve(), share, copy_function=os.symlink, ignore=shutil.ignore_patterns("objects"))
    return share


def bitcode_that_depends_on(file: str) -> list[Path]:
    """By the compiler's records, among which those of files that have since been removed may linger."""
    built = (record.with_suffix("") for record in Path("firmware").rglob("*.bc.d")
             if re.search(rf"/{re.escape(file)}\s", record.read_text()))
    return [bitcode for bitcode in built if (SOURCE / bitcode).with_suffix(".c").exists()]


def build_firmware(mutant: Mutant, work: Path) -> Path:
    """Returns a folder of shipped files that differs from the build's only by the fault."""
    share = linked_copy_of_share(work)
    write(share / "src" / mutant.file, mutant.text)
    common = {Path(name): Path(name) for name in os.environ["FIRMWARE_BITCODE"].split()}
    for bitcode in bitcode_that_depends_on(mutant.file):
        rebuilt = share / "src" / bitcode
        rebuilt.unlink(missing_ok=True)
        includes = [f"-I{share}/src", f"-I{share}/src/firmware/include", f"-ffile-prefix-map={share}/src/="]
        run_tool("COMPILE_FIRMWARE", *includes, "-o", rebuilt, rebuilt.with_suffix(".c"))
        if bitcode in common:
            common[bitcode] = rebuilt
    (share / "firmware.bc").unlink()
    run_tool("LINK_FIRMWARE", "-o", share / "firmware.bc", *common.values())
    return share


def build_pjsim(mutant: Mutant, work: Path) -> Path:
    """The mutant's object comes first, so the library's own copy is never taken."""
    source = write(work / mutant.file, mutant.text)
    run_tool("COMPILE_HOST", "-c", "-o", work / "mutant.o", source)
    run_tool("LINK_HOST", "-o", work / "pjsim", work / "mutant.o", *shlex.split(os.environ["PJSIM_INPUTS"]))
    return work / "pjsim"


def verify(mutant: Mutant, work: Path, further_options: list[str]) -> tuple[int, str]:
    """Returns the exit status and the failing case."""
    pjsim, share = Path("pjsim").resolve(), SHARE.resolve()
    environment = dict(os.environ)
    if mutant.file.startswith("firmware/"):
        share = build_firmware(mutant, work)
    elif mutant.file.startswith("toolchain/"):
        pjsim = build_pjsim(mutant, work)
    else:
        shutil.copytree((SOURCE / mutant.file).parent, work / "files", copy_function=shutil.copyfile)
        (work / "files").chmod(0o700)
        write(work / "files" / Path(mutant.file).name, mutant.text)
    options = [word.replace("{}", str(work / "files")) for word in mutant.options]
    environment.update(PJSIM_SHARE=str(share), XDG_CACHE_HOME=str(work / "cache"))
    words = [str(pjsim), "verify", "--quiet", "--jobs=1", "--stats=-", *options, *further_options]
    done = subprocess.run(words, env=environment, capture_output=True, text=True, check=False)
    if done.returncode not in (CAUGHT, PASSED):
        raise MutantError(f"pjsim verify ended with status {done.returncode}:\n{done.stderr}")
    judgement = json.loads(done.stdout)[0]
    failure = judgement["failure"]
    if not failure:
        return done.returncode, ""
    return done.returncode, f"{judgement['verdict']}: {failure['case']}: {failure['problem'].splitlines()[0]}"


def judge(mutant: Mutant, further_options: list[str]) -> str:
    """Prints what became of the mutant, and returns the word for it."""
    try:
        with tempfile.TemporaryDirectory(prefix="pjsim-mutant-") as work:
            status, detail = verify(mutant, Path(work), further_options)
    except MutantError as error:
        outcome, detail = "BROKEN", str(error)
    else:
        if status == CAUGHT:
            outcome = "NOT HARMLESS" if mutant.harmless else "caught"
        else:
            outcome, detail = ("harmless", mutant.harmless) if mutant.harmless else ("SURVIVED", "")
    print(f"{outcome}: {mutant.name}\n    {detail}".rstrip(), flush=True)
    return outcome


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--folder", type=Path, default=SOURCE / "tests/verify/mutants", help="where the mutants are")
    parser.add_argument("--only", default="", metavar="PATTERN", help="those whose name has this regular expression")
    parser.add_argument("--sample", type=int, metavar="N", help="only so many, drawn by PJSIM_SEED")
    parser.add_argument("--options", default="", help="further options for pjsim verify")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    try:
        known = read_mutants(arguments.folder)
    except (MutantError, configparser.Error) as error:
        print(error, file=sys.stderr)
        return 2
    mutants = [mutant for mutant in known if re.search(arguments.only, mutant.name)]
    if not mutants:
        parser.error("no mutant has such a name")
    if arguments.sample is not None:
        chance = random.Random(int(os.environ.get("PJSIM_SEED", "1")))
        mutants = chance.sample(mutants, min(arguments.sample, len(mutants)))
    with ThreadPoolExecutor(arguments.jobs) as pool:
        outcomes = list(pool.map(lambda mutant: judge(mutant, shlex.split(arguments.options)), mutants))
    caught, harmless = outcomes.count("caught"), outcomes.count("harmless")
    failed = len(outcomes) - caught - harmless
    print(f"{len(known)} mutants apply; {len(outcomes)} tried: {caught} caught, {harmless} harmless, {failed} failed")
    return int(failed > 0)


if __name__ == "__main__":
    sys.exit(main())
