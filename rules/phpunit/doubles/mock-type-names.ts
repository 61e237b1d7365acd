/** The places where a file names PHPUnit's interfaces for test doubles. */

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

export function isMockObject(className: string): boolean {
  return (
    sameName(className, MOCK_OBJECT) ||
    sameName(className, 'PHPUnit_Framework_MockObject_MockObject')
  );
}

export function classNamedBy(file: PhpFile, name: DocName): string {
  return resolveName(name.text, 'class', file.scopeAt(name.start));
}

export function typesInDocblock(file: PhpFile, comment: Comment): DocType[] {
  return file.docblock(comment).tags.flatMap(({ value }) => (value ? typesOfTag(value) : []));
}
