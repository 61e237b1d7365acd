/** The tree of a Doctrine-style annotation, such as `@ORM\Column(type="string", length=255)`. */
import type { Range } from '../nodes.ts';

export interface AnnotationName extends Range {
  /** As written, without the `@`: `ORM\Column`. */
  text: string;
}

/** Runs from its `@` to the end of its arguments. */
export interface AnnotationNode extends Range {
  kind: 'annotation';
  name: AnnotationName;
  arguments: AnnotationArgumentNode[];
}

export interface AnnotationArgumentNode {
  /** `null` for a value that has no name, as in `@Route("/")`. */
  name: string | null;
  value: AnnotationValueNode;
}

export type AnnotationValueNode =
  | AnnotationNode
  | (Range & { kind: 'string'; value: string })
  /** A number keeps its text, since JavaScript cannot hold every int of PHP. */
  | (Range & { kind: 'int' | 'float'; text: string })
  /** `PHP_EOL`, `Types::STRING` or `User::class`, and also `true`, `false` and `null`. */
  | (Range & { kind: 'constant'; text: string })
  | (Range & { kind: 'array'; items: AnnotationItemNode[] });

export interface AnnotationItemNode {
  key: AnnotationValueNode | null;
  value: AnnotationValueNode;
}

/** An annotation with a syntax error. Its range is the `@` and the name. */
export interface MalformedAnnotation extends Range {
  kind: 'malformed';
  name: AnnotationName;
  /** `expected ")", but found "length"` */
  problem: string;
  /** Where in the file the error is. */
  offset: number;
}
