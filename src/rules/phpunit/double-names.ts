/** The places where a file names PHPUnit's interfaces for test doubles. */
import { sameName } from '../../syntax/bytes.ts';
import { resolveName } from '../../syntax/names.ts';
import type { Comment } from '../../syntax/nodes.ts';
import type { PhpFile } from '../../syntax/php-file.ts';
import { typesOfTag } from '../../syntax/phpdoc/tag-values.ts';
import type { DocName, DocType } from '../../syntax/phpdoc/type-nodes.ts';
import { MOCK_OBJECT } from './framework.ts';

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
