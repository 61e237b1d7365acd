import type { Analysis } from '#analysis';

/** A tag of PHPUnit, or an annotation in Doctrine's style, such as `@ORM\Entity` or `@Route("/")`. */
const ANNOTATION =
  /\*[ \t]*@(?:dataProvider\b|covers\b|depends\b|group\b|test\s|[A-Z]\w*\\[A-Z]|(?!SuppressWarnings)[A-Z]\w*\()/;

/** Points to `phplx migrate`. A search of the text is enough for that, and `--list` gives the real counts. */
export function offers({ sources }: Analysis, paths: readonly string[]): string[] {
  const checked = new Set(paths);
  const hasAny = sources.phpFilesMatching(ANNOTATION).some((path) => checked.has(path));
  return hasAny
    ? ['The project has annotations. To see which can become attributes: phplx migrate --list']
    : [];
}
