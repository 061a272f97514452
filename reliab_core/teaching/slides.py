"""A deck of slides for each chapter, cut from the chapter's own page so that no second text is kept."""

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import Any

from docutils import nodes

from reliab_core.teaching.chapter_notes import read_notes
from reliab_core.teaching.markup import STATIC

_DECK = STATIC.with_name("templates") / "deck.html"
_BOXES = ("Predict", "Worked example", "Real failure")


def _slide(kind: str, title: str, body: str) -> str:
    return f'<section data-kind="{kind}">{f"<h2>{title}</h2>" * bool(title)}<div class="rx-body">{body}</div></section>'


class _Cutter:
    def __init__(self, builder: Any) -> None:
        self.builder = builder

    def html(self, *parts: Any) -> str:
        text = self.builder.render_partial(nodes.section("", *(part.deepcopy() for part in parts), ids=["cut"]))
        inner = re.sub(r"\A<section[^>]*>|</section>\s*\Z", "", text["fragment"])
        return re.sub(r'(<a [^>]*href=")(?=[\w-]+(/[\w-]+)?\.html)', r"\1../book/", inner)

    def title(self, node: Any) -> str:
        return re.sub(r"</?p>", "", self.html(nodes.paragraph("", "", *node[0].deepcopy().children))).strip()

    def opening(self, top: Any) -> Iterator[str]:
        """The title, and the question: the paragraphs and tables before the one that says what the chapter teaches."""
        book = escape(self.builder.config.html_title)
        yield f'<section data-kind="title"><h1>{self.title(top)}</h1><p>{book}</p></section>'
        lead = [top[1]] if len(top) > 1 and isinstance(top[1], nodes.paragraph) else []
        for node in top[2:] if lead else []:
            asked = any("?" in part.astext() for part in lead)
            if not isinstance(node, nodes.table) and (asked or not re.search(r"\?\W*$", node.astext())):
                break
            lead.append(node)
        yield _slide("question", "The question", self.html(*lead)) * bool(lead)

    def figures_and_boxes(self, top: Any) -> Iterator[tuple[str, str]]:
        """In the chapter's order, each with its kind."""
        for node in top.findall(lambda node: isinstance(node, nodes.admonition | nodes.raw | nodes.section)):
            if isinstance(node, nodes.raw):
                if kind := re.match(r'<figure class="rx-(explorer|picture)"', node.astext()):
                    yield kind[1], _slide(kind[1], "", node.astext())
            elif isinstance(node, nodes.section):
                if node[0].astext() == "Summary":
                    lists = [part for part in node[1:] if isinstance(part, nodes.Sequential | nodes.table)]
                    yield "summary", _slide("summary", "Summary", self.html(*lists or node[1:]))
            elif name := next((name for name in _BOXES if node[0].astext().startswith(name)), ""):
                kind_of_box = name.split()[-1].lower()
                yield kind_of_box, _slide(kind_of_box, self.title(node), self.html(*node[1:]))


def _formulas(pairs: list[Any]) -> str:
    rows = ""
    for name, formula in pairs:
        words = re.sub(r"\$(.*?)\$", r"\\(\1\\)", escape(str(name)))
        rows += (
            rf'<div class="rx-result"><span>{words}</span><span>\(\displaystyle {escape(str(formula))}\)</span></div>'
        )
    return _slide("formulas", "Key formulas", rows) * bool(rows)


def write_deck(app: Any, page: str, template: str, context: dict[str, Any], doctree: Any) -> None:
    """Called as Sphinx writes each page."""
    top = doctree.next_node(nodes.section) if doctree and re.match(r"book/\d\d-", page) else None
    if top is None:
        return
    name, cutter = page.removeprefix("book/"), _Cutter(app.builder)
    notes = read_notes(Path(app.env.doc2path(page)))
    rest = list(cutter.figures_and_boxes(top))
    drawing = next(([rest.pop(place)[1]] for place, (kind, _) in enumerate(rest) if kind == "picture"), [])
    slides = [*cutter.opening(top), *drawing, _formulas(notes["formulas"]), *(slide for _, slide in rest)]
    fields = {"title": escape(top[0].astext()), "slides": "\n".join(slides)}
    target = Path(app.outdir, "slides", f"{name}.html")
    target.parent.mkdir(exist_ok=True)
    target.write_text(
        re.sub(r"{{ (\w+) }}", lambda m: fields[m[1]], _DECK.read_text(encoding="utf-8")), encoding="utf-8"
    )
    link = f'<p class="rx-screen rx-slides"><a href="../slides/{name}.html">Slides for this chapter</a></p>'
    context["body"] += link
