"""A matplotlib figure as SVG that can stand inside a page, beside others, in either theme."""

import io
import re
from html import escape

import matplotlib as mpl
from matplotlib.figure import Figure
from matplotlib.ticker import ScalarFormatter
from matplotlib.transforms import Bbox

from reliab_core.plots import style

THEMED = {
    style.INK: "currentColor",
    style.PAPER: "var(--rx-paper,var(--jp-layout-color0,#fff))",
    **{
        getattr(style, name.upper()): f"var(--rx-{name},{getattr(style, name.upper())})"
        for name in ("blue", "red", "green", "purple", "orange", "grey")
    },
}


def new_figure(width: float, height: float) -> Figure:
    """A figure of this size in inches whose pixels are SVG units, unknown to pyplot."""
    return Figure(figsize=(width, height), dpi=72)


def _plain_ticks(figure: Figure) -> None:
    """Only an axis with a power of ten beside it needs matplotlib's typesetter, which is slow."""
    for axis in (axis for ax in figure.axes for axis in (ax.xaxis, ax.yaxis)):
        if isinstance(formatter := axis.get_major_formatter(), ScalarFormatter):
            formatter.set_locs(list(axis.get_majorticklocs()))
            formatter.set_useMathText(bool(formatter.get_offset()))


def extent(figure: Figure) -> Bbox:
    """The box around everything drawn, labels included, in points from the figure's lower left."""
    with mpl.rc_context(style.STYLE):
        _plain_ticks(figure)
        return Bbox(figure.get_tightbbox().get_points() * 72).padded(4)


def inline_svg(figure: Figure, prefix: str, label: str, box: Bbox) -> str:
    """The part of ``figure`` inside ``box``, with ids that start with ``prefix`` and ``label`` as its text."""
    buffer = io.StringIO()
    with mpl.rc_context(style.STYLE):
        figure.savefig(buffer, format="svg", transparent=True, dpi=144)
    text = buffer.getvalue()
    body = text[text.index("</metadata>") + len("</metadata>") : text.rindex("</svg>")]
    body = re.sub(r"<!--.*?-->|<style.*?</style>", "", body, flags=re.S)
    body = re.sub(r'<g id="(?!mark-)[^"]*"', "<g", body)
    body = re.sub(r'( id="|href="#|url\(#)', rf"\g<1>{prefix}-", body)
    body = re.sub(r'( d="[^"]*")', lambda path: re.sub(r"(\.\d\d)\d+", r"\1", path[1]), body)
    body = re.sub(r"\s+", " ", body).replace("> <", "><")
    body = re.sub(r'\b(fill|stroke)="(#[0-9a-f]{6})"(?![^>]*style=)', r'style="\1: \2"', body)
    for colour, themed in THEMED.items():
        body = body.replace(f": {colour}", f": {themed}")
    top = figure.get_figheight() * 72 - box.y1
    return (
        f'<svg role="img" aria-label="{escape(label)}" viewBox="{box.x0:.1f} {top:.1f} {box.width:.1f} '
        f'{box.height:.1f}" style="width:100%;height:auto;max-width:{box.width * 1.55:.0f}px" '
        f'fill="currentColor" stroke-linejoin="round">{body}</svg>'
    )
