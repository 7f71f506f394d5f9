"""The HTML report: one file that needs no network and reads without scripts."""

from drc.reports.html.document import write_html

__all__ = ["write_html"]
