/** A call graph as callgraph.json holds it. Names are text here, not bytes. */

/**
 * One call. All fields but the last two have the same meaning as in the ineersa/call-graph format.
 */
export interface CallEdge {
  /** Empty if the caller is not in a class. */
  callerClass: string;
  callerMember: string;
  callerKind: string;
  /** The class that declares the method or, if that is unknown, the receiver's type. */
  calleeClass: string;
  calleeMember: string;
  calleeKind: string;
  callType: string;
  file: string;
  line: number;
  unresolved: boolean;
  /** The receiver's class, which may only inherit the method. Empty if it is unknown. */
  receiverClass: string;
  /** The callee is built into PHP, or comes from a library. */
  external: boolean;
}

/** A method or function of the project, called or not. */
export interface DeclaredFunction {
  class: string;
  member: string;
  file: string;
  line: number;
  /** The classes and interfaces whose method of this name it overrides. */
  overrides: string[];
}

export interface CallGraph {
  edges: CallEdge[];
  declarations: DeclaredFunction[];
}

/** The `callerMember` of a call that is outside any method or function. */
export const TOP_LEVEL = '{global}';

/** The caller or the callee of a call. */
export interface Endpoint {
  class: string;
  member: string;
}

/**
 * Top-level code is named after its file, as `{index.php}`, so that each file is a separate node.
 */
export function callerOf({ callerClass, callerMember, file }: CallEdge): Endpoint {
  const isFile = callerClass === '' && callerMember === TOP_LEVEL && file !== '';
  return { class: callerClass, member: isFile ? `{${file}}` : callerMember };
}

export function calleeOf({ calleeClass, calleeMember }: CallEdge): Endpoint {
  return { class: calleeClass, member: calleeMember };
}

export function nameOf(end: Endpoint): string {
  if (end.class !== '') return `${end.class}::${end.member}`;
  return end.member.startsWith('{') ? end.member : `${end.member}()`;
}

export function placeOf({ file, line }: { file: string; line: number }): string {
  return file === '' ? '' : `${file}:${line}`;
}

const QUALIFIED_NAME = /^[\w\\\u0080-\uffff]+(?:@anonymous.*)?$/;

/**
 * Splits `App\User` into `App` and `User`. A type such as `array<App\User>`, or a file, has no
 * namespace.
 */
export function splitName(name: string): { namespace: string; short: string } {
  const cut = QUALIFIED_NAME.test(name) ? name.replace(/@.*/, '').lastIndexOf('\\') : -1;
  return { namespace: name.slice(0, Math.max(cut, 0)), short: name.slice(cut + 1) };
}
