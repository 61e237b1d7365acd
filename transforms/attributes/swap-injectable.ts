import { type Analysis, isTestClass } from '#analysis';
import { defineTransform, graded } from '#editing';
import { cautionAboutFallback } from '#symbols';
import { type Injection, injectableVersion } from '../../rules/attributes/injectable-version.ts';
import { missingBindingOf } from './injectable/containers.ts';
import { proveSwap } from './injectable/proof.ts';

export const swapInjectable = defineTransform(injectableVersion, {
  explanation: `Changes the parameter's type, for example from \`DiskStore\` to \`Store\`. The
    same change is made, in PHPDoc too, to the properties that hold the value, to overriding
    methods, and to other injected parameters that receive it.

    It first follows the value through the whole project. There is no fix unless every use also
    works on a \`Store\`, and the refusal names the use that does not.

    The fix is unsafe if a dependency injection container could then inject another class: when a
    second class outside the tests is a \`Store\`, or when \`Store\` is in \`vendor/\`. It is also
    unsafe if one of the types is declared conditionally, or if a container such as Laravel's has
    no binding for \`Store\`.`,
  fix(injection, context) {
    const outcome = proveSwap(injection, context.file, context);
    return Array.isArray(outcome) ? graded(cautionFor(injection, context), outcome) : outcome;
  },
});

/** Why a swap that type-checks could still change which object is injected. */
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
