/** Where each attribute of the library may stand, and what it takes. */

import { LIBRARY_NAMESPACE } from '#frameworks/php-language-extensions/attributes';
import type { AttributeTarget, ClassSummary } from '#symbols';
import { foldCase } from '#syntax';

/** `classes` is any number of class names; `class list` also allows arrays of them. */
export type ArgumentKind = 'class' | 'classes' | 'class list' | 'namespace' | 'bool';

export interface AttributeSignature {
  name: string;
  fullName: string;
  targets: readonly AttributeTarget[];
  /** On a class, the kinds that it makes sense on. By default, all. */
  classKinds?: readonly ClassSummary['kind'][];
  needsPublicMethod?: true;
  parameters: readonly { name: string; kind: ArgumentKind; isRequired?: true }[];
}

const BOTH = ['class', 'method'] as const;

const SIGNATURES: Omit<AttributeSignature, 'fullName'>[] = [
  { name: 'CheckInjectableVersion', targets: ['method'], parameters: [] },
  {
    name: 'Friend',
    targets: BOTH,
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
    targets: BOTH,
    needsPublicMethod: true,
    parameters: [
      { name: 'namespace', kind: 'namespace' },
      { name: 'excludeSubNamespaces', kind: 'bool' },
    ],
  },
  { name: 'Override', targets: ['method'], parameters: [] },
  { name: 'Package', targets: BOTH, needsPublicMethod: true, parameters: [] },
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
  { name: 'TestTag', targets: BOTH, needsPublicMethod: true, parameters: [] },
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
