import type { MethodCall, PhpFile, PropertyFetch } from '#syntax';
import { type Edit, editOf } from './fix.ts';
import { removal } from './layout.ts';

type Link = MethodCall | PropertyFetch;

/** Takes the links from `first` to `last` out of their chain. The comments between links stay. */
export function removeChainLinks(file: PhpFile, first: Link, last: Link): Edit {
  const previousEnd = file.outerRange(first.object).end;
  const links = { start: file.skipTrivia(previousEnd), end: last.end };
  const followsComment = file.commentsIn({ start: previousEnd, end: links.start }).length > 0;
  const leadsLine = file.startsLine(links.start) && isFollowedByLink(file, last);
  if (followsComment || leadsLine) return removal(file, links);
  return editOf(file, { start: previousEnd, end: last.end });
}

function isFollowedByLink(file: PhpFile, { end }: Link): boolean {
  return file.text.startsWith('->', file.skipBlanks(end));
}
