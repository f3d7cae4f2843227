"""The `site` command."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from simplex_docs.cli import streams
from simplex_docs.cli.options import folder_option, setting_options
from simplex_docs.errors import SimplexDocsError
from simplex_docs.settings import COLLECTION_SETTINGS

if TYPE_CHECKING:
    from simplex_docs.teaching.site.building import Report
    from simplex_docs.teaching.site.records import Site


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@folder_option("Build the site in this folder.", metavar="OUT")
@click.option(
    "-f",
    "--format",
    type=click.Choice(["html", "markdown"]),
    default="html",
    help="A finished site, or a tree for a site generator. Default: html.",
)
@click.option("--title", metavar="TEXT", help="The name of the site. Default: Worked examples.")
@click.option("--watch", is_flag=True, help="Serve the site on localhost, and rebuild on save.")
@setting_options(*COLLECTION_SETTINGS)
def site(
    folder: Path, output: Path, format: str, title: str | None, watch: bool, **options: Any
) -> None:
    """Build a static site from a folder of problems.

    Each problem in DIR and its subfolders gets a page, and only what has changed is built again.
    If some problems fail, the rest are built and the exit code is 1.

    \b
    Examples:
      simplex-docs site problems -o public --title "Operations Research I"
      simplex-docs site problems -o public --watch
      simplex-docs site problems -o docs/examples -f markdown
    """
    from simplex_docs.teaching.site.records import Site

    output = streams.output_folder(output, "a site")
    title = title and " ".join(title.encode(errors="replace").decode().split())
    wanted = Site(folder, output, format, title, streams.given_settings(options, None))
    if watch:
        _watch(wanted)
    elif _build(wanted).failures:
        sys.exit(1)


def _build(site: "Site") -> "Report":
    from simplex_docs.teaching.site.building import build

    report = build(site, _progress)
    streams.warn(report.warnings)
    streams.report_errors(report.failures)
    counts = {
        "unchanged": report.unchanged,
        "removed": report.removed,
        "failed": len(report.failures),
    }
    built = "1 problem built" if report.made == 1 else f"{report.made:,} problems built"
    summary = ", ".join([built, *(f"{count:,} {what}" for what, count in counts.items() if count)])
    click.echo(f"{summary}. The index is {site.output / f'index{site.ending}'}.", err=True)
    return report


@contextmanager
def _progress(length: int) -> Iterator[Callable[[], object]]:
    hidden = length < 2 or not sys.stderr.isatty()
    # An estimate of the time left would be swamped by the start of the workers.
    with click.progressbar(
        length=length,
        label="Solving",
        show_pos=True,
        show_eta=False,
        file=sys.stderr,
        hidden=hidden,
    ) as bar:
        yield lambda: bar.update(1)


def _watch(site: "Site") -> None:
    from simplex_docs.teaching.site.watching import Watcher, serving

    watcher = Watcher(site)
    uses = _build(site).uses
    with serving(site.output) as address, suppress(KeyboardInterrupt):
        click.echo(f"Serving {address} and watching {site.folder}. Ctrl-C stops.", err=True)
        while True:
            watcher.wait_for_change(uses)
            try:
                uses = _build(site).uses
            except SimplexDocsError as error:
                streams.report_errors([error])
                uses = {}
