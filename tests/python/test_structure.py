"""The shape of the source: no crowded folders, and no files that import each other in a circle."""

import ast
import re
from collections import Counter
from importlib.util import resolve_name
from pathlib import PurePosixPath

import pytest

from conftest import ROOT

MOST_FILES = 12
LISTS = {"family", "protocol"}
"""These folders have a file for each family or protocol, however many there are."""

NOT_CODE = re.compile(
    r"""//[^\n]* | /\*.*?\*/ | \bb?r(\#*)".*?"\1 | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])'""",
    re.DOTALL | re.VERBOSE,
)
INLINE_MODULE = re.compile(r"(#\[cfg\((?:all\()?test\b[^\]]*\]\s*)?(?:pub\S*\s+)?\bmod (\w+) \{")
USE = re.compile(r"\buse\s+([^;]+);")


def sources(folder, pattern):
    """The text of each file, by its path within the folder."""
    paths = sorted((ROOT / folder).rglob(pattern))
    return {p.relative_to(ROOT / folder).as_posix(): p.read_text(encoding="utf-8") for p in paths}


def crowded(files):
    counts = Counter(str(PurePosixPath(file).parent) for file in files)
    return {name: n for name, n in counts.items() if n > MOST_FILES and name not in LISTS}


def circles(imports):
    """Each import that lies on a circle, as `a -> b`, in one list for each knot of files."""
    reach = {}
    for start in imports:
        reach[start], ahead = set(), set(imports[start])
        while ahead:
            reach[start] |= ahead
            ahead = {target for file in ahead for target in imports[file]} - reach[start]
    knots = {frozenset(f for f in reach[file] if file in reach[f]) for file in imports}
    return sorted(
        sorted(f"{file} -> {target}" for file in knot for target in imports[file] & knot)
        for knot in knots
        if knot
    )


def rust_modules(module, code):
    """A file's module and those written inside it, each with its own code. Tests are left out."""
    while found := INLINE_MODULE.search(code):
        end, depth = found.end(), 1
        while depth:
            depth += {"{": 1, "}": -1}.get(code[end], 0)
            end += 1
        if not found[1]:
            yield from rust_modules((*module, found[2]), code[found.end() : end - 1])
        code = code[: found.start()] + code[end:]
    yield module, code


def used_paths(tree):
    """Each path in the tree of a `use`, with the name that it binds."""
    prefixes, path = [[]], []
    for token in re.findall(r"\bas\s+\w+|\w+|[{},*]", tree + ","):
        if token == "{":
            prefixes.append(prefixes[-1] + path)
            path = []
        elif token in ",}":
            if path:
                name = path.pop().split()[1] if len(path[-1].split()) == 2 else None
                whole = prefixes[-1] + ([] if path == ["self"] else path)
                yield name or whole[-1], whole
            if token == "}":
                prefixes.pop()
            path = []
        else:
            path.append(token)


def rust_imports(texts):
    """For each file, the others that define what it names, whichever module passes that on."""
    files, bound, paths = {}, {}, {}
    for file, text in texts.items():
        parts = PurePosixPath(file).with_suffix("").parts
        if parts[-1] == "tests":
            continue
        own = parts[:-1] if parts[-1] in ("mod", "lib") else parts
        for module, code in rust_modules(own, NOT_CODE.sub(" ", text)):
            used = [pair for tree in USE.findall(code) for pair in used_paths(tree)]
            inline = re.findall(r"\w+(?:::\w+)+", USE.sub("", code))
            files[module], bound[module] = file, dict(used)
            paths[module] = [path for _, path in used] + [path.split("::") for path in inline]

    def home(module, path):
        """The module that defines what `path` means in `module`."""
        for at, name in enumerate(path):
            if name in ("crate", "super", "self"):
                module = {"crate": (), "super": module[:-1], "self": module}[name]
            elif (*module, name) in files:
                module = (*module, name)
            elif (target := bound[module].get(name)) and name not in ("*", target[0]):
                return home(module, target + path[at + 1 :])
            else:
                break
        return module

    imports = {file: set() for file in files.values()}
    for module, file in files.items():
        imports[file] |= {files[home(module, path)] for path in paths[module]} - {file}
    return imports


def python_imports(texts):
    """For each file, the others that it imports, also in functions and for type checkers."""
    files = {}
    for file in texts:
        name = ".".join(("panelwire", *PurePosixPath(file).with_suffix("").parts))
        files[name.removesuffix(".__init__")] = file
    imports = {}
    for file, text in texts.items():
        package, names = ".".join(("panelwire", *PurePosixPath(file).parent.parts)), []
        for node in ast.walk(ast.parse(text)):
            if isinstance(node, ast.Import):
                names += [alias.name for alias in node.names]
            elif isinstance(node, ast.ImportFrom):
                module = resolve_name("." * node.level + (node.module or ""), package)
                children = [f"{module}.{alias.name}" for alias in node.names]
                known = {*files, "panelwire._core"}
                names += [child if child in known else module for child in children]
        imports[file] = {files[name] for name in names if name in files} - {file}
    return imports


def test_no_folder_of_the_crate_is_crowded():
    assert crowded(sources("src", "*.rs")) == {}


def test_no_files_of_the_crate_import_each_other():
    assert circles(rust_imports(sources("src", "*.rs"))) == []


def test_no_files_of_the_package_import_each_other():
    assert circles(python_imports(sources("python/panelwire", "*.py"))) == []


def test_a_crowded_folder_is_seen():
    sizes = {"full": 12, "over": 13, "family": 13}
    files = [f"{folder}/{number}.rs" for folder, size in sizes.items() for number in range(size)]
    assert crowded(files) == {"over": 13}


def test_a_circle_of_three_is_seen_without_the_files_around_it():
    imports = {"top": {"a"}, "a": {"b"}, "b": {"c"}, "c": {"a", "leaf"}, "leaf": set()}
    assert circles(imports) == [["a -> b", "b -> c", "c -> a"]]


def crate_with(code):
    """The circles in a crate whose `a.rs` imports `b.rs`, which has this code."""
    texts = {
        "lib.rs": "mod part; pub use part::A;",
        "part/mod.rs": "mod a; mod b; pub use a::A; pub use a::A as Other; struct Own;",
        "part/a.rs": "use super::b::B; pub struct A;",
        "part/b.rs": code,
        "part/b/tests.rs": "use crate::A;",
    }
    return circles(rust_imports(texts))


@pytest.mark.parametrize(
    "code",
    [
        "use super::a::A;",
        "use super::a::*;",
        "use super::a::{self as other};",
        "use crate::{part::{a::{A as Mine}}, part::Other};",
        "use super::Other;",
        "pub(crate) use crate::A;",
        "fn f() { crate::part::A::new(); }",
        "use super::a as other; fn f(_: other::A) {}",
        "mod inner { use super::super::A; }",
        'const QUOTE: char = \'"\'; use super::A; const TEXT: &str = "";',
        "#[cfg(test)]\nmod tests { fn f() {} }\nuse super::A;",
    ],
)
def test_each_form_of_rust_import_is_seen(code):
    assert crate_with(code) == [["part/a.rs -> part/b.rs", "part/b.rs -> part/a.rs"]]


def test_a_child_that_imports_from_the_module_that_exports_it_is_seen():
    assert "part/b.rs -> part/mod.rs" in crate_with("use super::Own;")[0]


@pytest.mark.parametrize(
    "code",
    [
        "/// See [`super::A`].",
        'const TEXT: &str = "crate::A";',
        "#[cfg(test)]\nmod tests { fn f() {} use crate::A; }",
        "use std::fmt::{self, A};",
    ],
)
def test_comments_text_and_tests_import_nothing(code):
    assert crate_with(code) == []


@pytest.mark.parametrize(
    "code",
    [
        "from .a import A",
        "from . import a",
        "import panelwire.part.a",
        "def f():\n    from ..part.a import A",
        "if TYPE_CHECKING:\n    from panelwire.part import a",
    ],
)
def test_each_form_of_python_import_is_seen(code):
    texts = {"part/__init__.py": "", "part/a.py": "from .b import B", "part/b.py": code}
    assert circles(python_imports(texts)) == [["part/a.py -> part/b.py", "part/b.py -> part/a.py"]]
