import { sameName, type Visibility } from '#syntax';
import type { ClassInfo } from './class-info.ts';
import type {
  AttributeSummary,
  ClassConstantSummary,
  MemberSummary,
  MethodSummary,
  PropertySummary,
} from './summary.ts';

/**
 * A method, property or constant of one class. The name and visibility can differ from the
 * summary's, after `use Logs { write as protected log; }`.
 */
export class Member<Summary extends MemberSummary = MemberSummary> {
  constructor(
    readonly summary: Summary,
    /** The class that declares it, or takes it from a trait. */
    readonly owner: ClassInfo,
    /** The class or trait in which it is written. */
    readonly writtenIn: ClassInfo = owner,
    readonly name: string = summary.name,
    readonly visibility: Visibility = summary.visibility,
    /** The names that it had in the traits that it came through, before any `as`. */
    readonly formerNames: readonly string[] = [],
  ) {}

  attribute(className: string): AttributeSummary | undefined {
    return this.summary.attributes.find(({ name }) => sameName(name, className));
  }

  toString(): string {
    if ('parameters' in this.summary) return `${this.owner}::${this.name}()`;
    return `${this.owner}::${'isPromoted' in this.summary ? '$' : ''}${this.name}`;
  }
}

export type MethodInfo = Member<MethodSummary>;
export type PropertyInfo = Member<PropertySummary>;
export type ClassConstantInfo = Member<ClassConstantSummary>;
