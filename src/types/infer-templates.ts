/**
 * Infers a function's templates from the arguments of a call: `T` is `User` if a `list<User>` is
 * passed for `@param array<T> $items`.
 */
import { withoutLeadingSeparator } from '#syntax';
import { iteratedTypesOf } from './elements.ts';
import { type Bindings, typeArgumentsAs } from './generics.ts';
import { signatureOfCallable } from './members.ts';
import { somePart } from './model/traverse.ts';
import {
  type ArrayType,
  type CompoundType,
  isMixedOrUnknown,
  membersOf,
  objectOf,
  type Type,
  UNKNOWN,
} from './model/type.ts';
import { filterUnion, generalize, union } from './model/union.ts';
import { isSupertypeOf } from './subtyping.ts';
import type { TypeSystem } from './type-system.ts';

export class TemplateInference {
  readonly bindings: Bindings = new Map();

  constructor(
    private readonly system: TypeSystem,
    private readonly ids: ReadonlySet<string>,
  ) {}

  /**
   * Binds the templates in a parameter's `declared` type to the matching parts of the argument's
   * `actual` type.
   */
  match(declared: Type, actual: Type): void {
    if (actual.kind === 'never' || !this.hasTemplateToInfer(declared)) return;
    if (declared.kind === 'template') {
      const known = this.bindings.get(declared.id);
      this.bindings.set(declared.id, known ? union(known, actual) : actual);
    } else if (isMixedOrUnknown(actual)) {
      this.bindToUnknown(declared);
    } else if (declared.kind === 'union') {
      this.matchUnion(declared, actual);
    } else {
      for (const member of membersOf(actual)) this.matchMember(declared, member);
    }
  }

  private hasTemplateToInfer(type: Type): boolean {
    return somePart(type, (part) => part.kind === 'template' && this.ids.has(part.id));
  }

  /**
   * Makes the templates in a type unknown. Of a callable type, only those in its return type are
   * affected, since its parameters never bind a template.
   */
  private bindToUnknown(declared: Type): void {
    for (const member of membersOf(declared)) {
      const signature = 'signature' in member ? member.signature : undefined;
      somePart(signature?.returnType ?? member, (part) => {
        if (part.kind === 'template' && this.ids.has(part.id)) this.bindings.set(part.id, UNKNOWN);
        return false;
      });
    }
  }

  /**
   * In `T|Closure(): T|null`, the bare `T` gets the parts of the argument that fit no other member.
   */
  private matchUnion(declared: CompoundType, actual: Type): void {
    const bare = declared.types.filter(
      (member) => member.kind === 'template' && this.ids.has(member.id),
    );
    const others = declared.types.filter((member) => !bare.includes(member));
    const unmatched = filterUnion(actual, (member) => {
      const fitting = others.filter((other) => this.isOfSameKind(other, member));
      for (const other of fitting) this.match(other, member);
      return fitting.length === 0;
    });
    for (const template of bare) this.match(template, unmatched);
  }

  private isOfSameKind(declared: Type, actual: Type): boolean {
    if (declared.kind === 'classString') return this.classOfString(actual) !== undefined;
    if (declared.kind === 'array') return actual.kind === 'array';
    if (declared.kind === 'iterable')
      return (
        !isMixedOrUnknown(iteratedTypesOf(this.system, actual).value) && actual.kind !== 'null'
      );
    if (declared.kind === 'callable') return signatureOfCallable(this.system, actual) !== undefined;
    if (declared.kind === 'intersection')
      return declared.types.every((part) => this.isOfSameKind(part, actual));
    const withoutArguments = declared.kind === 'object' ? objectOf(declared.name) : declared;
    return isSupertypeOf(this.system, withoutArguments, actual) === 'yes';
  }

  private matchMember(declared: Type, actual: Type): void {
    const { system } = this;
    if (actual.kind === 'template') {
      this.match(declared, actual.bound);
    } else if (declared.kind === 'intersection') {
      for (const part of declared.types) this.match(part, actual);
    } else if (declared.kind === 'classString') {
      this.match(declared.object, this.classOfString(actual) ?? UNKNOWN);
    } else if (declared.kind === 'array' && declared.shape) {
      this.matchShape(declared, actual);
    } else if (declared.kind === 'array' || declared.kind === 'iterable') {
      const { key, value } = iteratedTypesOf(system, actual);
      this.match(declared.key, generalize(key));
      this.match(declared.value, value);
    } else if ('signature' in declared && declared.signature) {
      this.match(
        declared.signature.returnType,
        signatureOfCallable(system, actual)?.returnType ?? UNKNOWN,
      );
    } else if (declared.kind === 'object' && actual.kind === 'object') {
      const wanted = typeArgumentsAs(system, declared, declared.name) ?? [];
      const given = typeArgumentsAs(system, actual, declared.name) ?? [];
      for (const [index, type] of wanted.entries()) this.match(type, given[index] ?? UNKNOWN);
    }
  }

  private matchShape(declared: ArrayType, actual: Type): void {
    for (const [key, { type }] of declared.shape ?? []) {
      this.match(type, (actual.kind === 'array' && actual.shape?.get(key)?.type) || UNKNOWN);
    }
  }

  private classOfString(type: Type): Type | undefined {
    if (type.kind === 'classString') return generalize(type.object);
    const name =
      type.kind === 'string' && typeof type.value === 'string'
        ? withoutLeadingSeparator(type.value)
        : '';
    // The letter case must match: a service id such as `'request'` does not mean the class
    // `Request`.
    return name && this.system.findClass(name)?.name === name ? objectOf(name) : undefined;
  }
}
