/** Finds `MockObject` in native types and in docblocks. */

import { MOCK_OBJECT } from '#frameworks/phpunit/classes';
import {
  type Comment,
  type DocName,
  type DocType,
  type PhpFile,
  resolveName,
  sameName,
  typesOfTag,
} from '#syntax';

/** Also accepts the name that the interface had before PHPUnit used namespaces for it. */
export function isMockObject(className: string): boolean {
  return (
    sameName(className, MOCK_OBJECT) ||
    sameName(className, 'PHPUnit_Framework_MockObject_MockObject')
  );
}

/** The fully qualified class that a name in a docblock means. */
export function classNamedBy(file: PhpFile, name: DocName): string {
  return resolveName(name.text, 'class', file.scopeAt(name.start));
}

export function typesInDocblock(file: PhpFile, comment: Comment): DocType[] {
  return file.docblock(comment).tags.flatMap(({ value }) => (value ? typesOfTag(value) : []));
}
