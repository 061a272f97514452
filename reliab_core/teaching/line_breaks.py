"""Where a line of prose may not break: before a unit, or between a formula and the punctuation after it."""

import re
from html import unescape
from typing import Any

_UNIT = r"(?:%|°C|(?:h|min|[µμmk]?m(?:/[sh])?|[MG]Pa(?:√m)?|k?N(?:[·/]m)?|L/min|eV|kV|K)(?![\w-]))"
_AFTER_FORMULA = re.compile(rf"(?: {_UNIT})?[.,;:?)]*")
_SHORT = 24
"""Characters of LaTeX that always fit a phone's line. A longer formula must stay free to scroll there."""


def _kind(tex: str) -> str:
    return "rx-bound" if len(tex) <= _SHORT else "rx-bound-if-wide"


def bind_html(html: str) -> str:
    """For captions and exercises, which reach the page as HTML with their formulas left to MathJax."""

    def whole(found: re.Match[str]) -> str:
        return f'<span class="{_kind(unescape(found[1]))}">{found[0]}</span>' if found[2] else found[0]

    return re.sub(rf'<span class="math inline">\\\(([^<]*)\\\)</span>({_AFTER_FORMULA.pattern})', whole, html)


def bind(app: Any, doctree: Any) -> None:
    """Called as Sphinx reads each page."""
    from docutils import nodes  # not at the top, for every notebook imports this module

    for formula in list(doctree.findall(nodes.math)):
        parent = formula.parent
        place = next(place for place, part in enumerate(parent) if part is formula)
        text = parent[place + 1] if place + 1 < len(parent) else None
        if isinstance(text, nodes.Text) and (tail := _AFTER_FORMULA.match(text)) and tail[0]:
            whole = nodes.inline("", "", formula, nodes.Text(tail[0]), classes=[_kind(formula.astext())])
            parent[place : place + 2] = [whole, nodes.Text(text[tail.end() :])]
    for text in list(doctree.findall(nodes.Text)):
        if not isinstance(text.parent, nodes.FixedTextElement | nodes.math | nodes.literal | nodes.raw):
            text.parent.replace(text, nodes.Text(re.sub(rf"(?<=\d) (?={_UNIT})", "\u00a0", text)))
