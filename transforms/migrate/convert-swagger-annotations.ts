import { ownFilesMatching } from '#project';
import type { Comment } from '#syntax';
import { namespaceOf, sameName, shortName, toBytes } from '#syntax';
import type { AnnotatedDeclaration } from '../../rules/migrate/annotations/annotated-declarations.ts';
import { constructorParametersOf, parameterFor } from '../../rules/migrate/binding/binder.ts';
import { argumentNamed } from '../../rules/migrate/binding/values.ts';
import { swaggerAnnotation } from '../../rules/migrate/swagger-php.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';
import type { Conversion } from './annotations/conversion.ts';
import { withTrailingPunctuation } from './annotations/docblock-checks.ts';
import type { Annotation } from './annotations/read-annotation.ts';
import { isChildOfSibling, withChildrenNamed } from './swagger/nested-annotations.ts';

const ANNOTATIONS = 'OpenApi\\Annotations';

export const convertSwaggerAnnotations = defineAnnotationTransform(swaggerAnnotation, {
  explanation: `Writes the classes of \`OpenApi\\Attributes\`, with each nested annotation under its
    argument, such as \`responses:\` (safe). It is unsafe where the generated document could differ:
    where a value changes its type, where prose below the annotations would become the description,
    and where swagger-php would merge neighbouring attributes.`,
  keepsTypes: true,
  adapt(annotation, conversion) {
    if (!sameName(namespaceOf(annotation.className), ANNOTATIONS)) return annotation;
    const twin = {
      ...annotation,
      className: `OpenApi\\Attributes\\${shortName(annotation.className)}`,
    };
    const attributeClass = conversion.classOf(twin);
    const list = withChildrenNamed(
      conversion,
      annotation,
      conversion.classOf(annotation),
      attributeClass,
    );
    const parameters = constructorParametersOf(attributeClass) ?? [];
    const lostNull = list.find(
      ({ name, value }) =>
        value.kind === 'null' && parameterFor(parameters, name)?.default?.kind === 'null',
    );
    if (lostNull)
      conversion.cautions.push(
        `the attribute leaves "${lostNull.name}" out of the document if it is null`,
      );
    return { ...twin, passedAs: 'parameters', arguments: list };
  },
  arrange(annotations, conversion) {
    conversion.cautions.push(...cautionsFor(annotations, conversion));
    return annotations;
  },
});

function cautionsFor(annotations: Annotation[], conversion: Conversion): string[] {
  const { analysis, annotated } = conversion;
  const { declaration } = annotated;
  const classes = annotations.map((annotation) => conversion.classOf(annotation));
  const child = classes.find((each) =>
    classes.some((other) => isChildOfSibling(analysis, each, other)),
  );
  const takesReturnType =
    declaration.kind === 'method' &&
    declaration.returnType &&
    annotations.some(
      (each) => shortName(each.className) === 'Property' && !argumentNamed(each, 'type'),
    );
  const [oldAnalyser] = ownFilesMatching(analysis.sources, /OpenApi\\Analysers\\TokenAnalyser/);
  return [
    child && `swagger-php moves #[${shortName(child.name)}] into the attribute beside it`,
    takesReturnType && 'swagger-php gives the attribute the return type of its method',
    hasProseBelow(annotated) && 'the prose below the annotations becomes a part of the description',
    oldAnalyser && `${toBytes(oldAnalyser)} uses the TokenAnalyser, which reads no attributes`,
  ].filter((caution) => typeof caution === 'string');
}

/** swagger-php takes a description from the lines above the docblock's first tag. */
function hasProseBelow({ file, declaration, annotations }: AnnotatedDeclaration): boolean {
  const doc = declaration.doc as Comment;
  const ends = [
    doc.start,
    ...annotations.map(({ node }) => withTrailingPunctuation(file, node).end),
  ];
  const starts = [...annotations.map(({ node }) => node.start), doc.end];
  const [above = '', ...below] = ends.map((start, index) =>
    file.textOf({ start, end: starts[index] as number }),
  );
  return !/^[\s*/]*@/m.test(above) && /^[\s*/,]*[^\s*/,@]/.test(below.join(''));
}
