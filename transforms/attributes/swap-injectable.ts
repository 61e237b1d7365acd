import { type Analysis, isTestClass } from '#analysis';
import { defineTransform, graded } from '#editing';
import { cautionAboutFallback } from '#symbols';
import { type Injection, injectableVersion } from '../../rules/attributes/injectable-version.ts';
import { missingBindingOf } from './injectable/containers.ts';
import { proveSwap } from './injectable/proof.ts';

export const swapInjectable = defineTransform(injectableVersion, {
  explanation: `Swaps the type of the parameter, of the properties that hold the value, of overriding methods and of
    other injected parameters that it is passed to, with their PHPDoc. It first follows the value through the whole
    project, and there is no fix unless every use works with the injectable type's own signatures; the refusal names
    the use that does not. The fix is unsafe where a container could then choose another class: when a second one
    outside the tests is of the injectable type, or when that type is in \`vendor/\`. It is also unsafe
    where one of the types is declared conditionally, and where a container such as Laravel's has no binding for
    the injectable type.`,
  fix(injection, context) {
    const outcome = proveSwap(injection, context.file, context);
    return Array.isArray(outcome) ? graded(cautionFor(injection, context), outcome) : outcome;
  },
});

function cautionFor({ concrete, injectable }: Injection, analysis: Analysis): string | undefined {
  if (concrete.fallback) return cautionAboutFallback(concrete.fallback);
  const risk = 'and the type may be how a container picks the service';
  if (injectable.place.origin === 'vendor')
    return `vendor/ may hold other classes of the type ${injectable}, ${risk}`;
  const [first, second] = [injectable, ...analysis.symbols.descendantsOf(injectable)].filter(
    (info) => !info.isInterface && !info.summary.isAbstract && !isTestClass(analysis, info),
  );
  if (second) return `both ${first} and ${second} are of the type ${injectable}, ${risk}`;
  return missingBindingOf(injectable, analysis);
}
