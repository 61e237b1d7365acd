/**
 * A docblock can show sample code, in a Markdown fence, `@code`, `<code>` or `<pre>`. A tag inside
 * such a sample is part of the sample, and says nothing about the declaration.
 */
import type { Comment, PhpFile, Tag } from '#syntax';

const EXAMPLE = /```[\s\S]*?```|@code\b[\s\S]*?@endcode\b|<(code|pre)>[\s\S]*?<\/\1>/g;

export function tagsOutsideExamples(file: PhpFile, comment: Comment): readonly Tag[] {
  const { tags } = file.docblock(comment);
  const examples =
    tags.length > 0 && file.derived(mayHaveExample)
      ? [...file.textOf(comment).matchAll(EXAMPLE)]
      : [];
  if (examples.length === 0) return tags;
  return tags.filter(({ start }) => {
    const offset = start - comment.start;
    return !examples.some(({ 0: text, index }) => index < offset && offset < index + text.length);
  });
}

function mayHaveExample({ text }: PhpFile): boolean {
  return /```|@code|<code>|<pre>/.test(text);
}
