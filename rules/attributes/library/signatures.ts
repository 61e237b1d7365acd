/** Which declarations each of the library's attributes may be put on, and its parameters. */

import { LIBRARY_NAMESPACE } from '#frameworks/php-language-extensions/attributes';
import type { AttributeTarget, ClassSummary } from '#symbols';
import { foldCase } from '#syntax';

/**
 * `classes` is variadic, as in `#[Friend(A::class, B::class)]`. `class list` is too, and also
 * accepts arrays, as in `#[Sealed([A::class, B::class])]`.
 */
export type ArgumentKind = 'class' | 'classes' | 'class list' | 'namespace' | 'bool';

export interface AttributeSignature {
  name: string;
  fullName: string;
  targets: readonly AttributeTarget[];
  /** Narrows the target `class`, for example to traits. If absent, any kind will do. */
  classKinds?: readonly ClassSummary['kind'][];
  /** It limits callers from outside, so it makes no sense on a private or protected method. */
  needsPublicMethod?: true;
  parameters: readonly { name: string; kind: ArgumentKind; isRequired?: true }[];
}

const CLASS_OR_METHOD = ['class', 'method'] as const;

const SIGNATURES: Omit<AttributeSignature, 'fullName'>[] = [
  { name: 'CheckInjectableVersion', targets: ['method'], parameters: [] },
  {
    name: 'Friend',
    targets: CLASS_OR_METHOD,
    parameters: [{ name: 'friends', kind: 'classes', isRequired: true }],
  },
  {
    name: 'InjectableVersion',
    targets: ['class'],
    classKinds: ['class', 'interface'],
    parameters: [],
  },
  { name: 'MustUseResult', targets: ['method'], parameters: [] },
  {
    name: 'NamespaceVisibility',
    targets: CLASS_OR_METHOD,
    needsPublicMethod: true,
    parameters: [
      { name: 'namespace', kind: 'namespace' },
      { name: 'excludeSubNamespaces', kind: 'bool' },
    ],
  },
  { name: 'Override', targets: ['method'], parameters: [] },
  { name: 'Package', targets: CLASS_OR_METHOD, needsPublicMethod: true, parameters: [] },
  {
    name: 'RestrictTraitTo',
    targets: ['class'],
    classKinds: ['trait'],
    parameters: [{ name: 'className', kind: 'class', isRequired: true }],
  },
  {
    name: 'Sealed',
    targets: ['class'],
    classKinds: ['class', 'interface'],
    parameters: [{ name: 'permitted', kind: 'class list' }],
  },
  { name: 'TestTag', targets: CLASS_OR_METHOD, needsPublicMethod: true, parameters: [] },
];

const BY_FULL_NAME = new Map(
  SIGNATURES.map((signature) => {
    const fullName = `${LIBRARY_NAMESPACE}\\${signature.name}`;
    return [foldCase(fullName), { ...signature, fullName }];
  }),
);

export function signatureOf(fullName: string): AttributeSignature | undefined {
  return BY_FULL_NAME.get(foldCase(fullName));
}
