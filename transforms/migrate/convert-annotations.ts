import { otherAnnotation } from '../../rules/migrate/annotations.ts';
import { defineAnnotationTransform } from './annotations/annotation-transform.ts';

export const convertOtherAnnotations = defineAnnotationTransform(otherAnnotation, {
  explanation: `Writes the attribute, with the arguments bound to its class's constructor. A class of the
    project's own gets \`#[\\Attribute]\`, and a constructor if Doctrine set its properties. The fix is safe
    where all the code that reads the class, in the project and in the class's package, reads attributes too.
    It is unsafe where no such code is found, or where some reads only annotations. There is no fix where the
    project reads its own class only as an annotation, or where a library's class is no attribute.`,
});
