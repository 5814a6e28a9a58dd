"""What MkDocs does for this manual beyond its settings."""

import logging
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import Files
from mkdocs.structure.pages import Page

_log = logging.getLogger("mkdocs.hooks")

_UPWARD_LINK = re.compile(r"\[([^]]+)\]\((\.\./[^)#]*)[^)]*\)")
_REMOTE_FILE = re.compile(
    r'<(?:script|link|img|iframe)\b[^>]*\b(?:src|href)="((?:https?:)?//[^"]*)'
)


def _paths(entry: object) -> list[str]:
    """The pages under an entry of `nav`."""
    if isinstance(entry, str):
        return [entry]
    items = entry.values() if isinstance(entry, dict) else entry
    return [path for item in items for path in _paths(item)]


def on_files(files: Files, config: MkDocsConfig) -> None:
    """Puts a page that `nav` does not list at the end of its folder's section."""
    listed = _paths(config.nav)
    sections = {
        _paths(entries)[0].partition("/")[0]: entries
        for section in config.nav
        for entries in section.values()
        if isinstance(entries, list)
    }
    for file in files.documentation_pages():
        folder = file.src_uri.partition("/")[0]
        if file.src_uri not in listed and folder in sections:
            sections[folder].append(file.src_uri)


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    """The site does not hold the repository's other files, so a link to one becomes its text."""

    def unlinked(link: re.Match[str]) -> str:
        target = (Path(page.file.abs_src_path).parent / link[2]).resolve()
        if target.is_relative_to(Path(config.docs_dir).resolve()):
            return link[0]
        if not target.exists():
            _log.warning("%s links to %s, which does not exist", page.file.src_uri, link[2])
        return link[1]

    return _UPWARD_LINK.sub(unlinked, markdown)


def on_post_page(output: str, page: Page, config: MkDocsConfig) -> None:
    """The site must work with no network."""
    for address in _REMOTE_FILE.findall(output):
        _log.warning("%s loads %s", page.file.src_uri, address)
