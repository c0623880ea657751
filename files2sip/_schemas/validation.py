"""Validates XML of any size against a schema, without building a tree."""

from typing import IO, Any

from lxml import etree

from files2sip._system import xml


def faults_in(stream: IO[bytes], schema: Any, most: int, *, huge: bool = False) -> list[Any]:
    """Stops reading once there are `most` faults. `huge` allows texts of more than 10 MB."""
    parser = etree.XMLParser(schema=schema, target=xml.NoTree(), huge_tree=huge, **xml.SAFE)
    for chunk in xml.chunks(stream):
        parser.feed(chunk)
        if len(parser.feed_error_log) >= most:
            break
    else:
        parser.close()
    return list(parser.feed_error_log.filter_from_errors())
