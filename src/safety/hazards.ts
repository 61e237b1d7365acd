/** Every reason for which a fix can be unsafe. The ids are a promise to users, who accept hazards by them. */

export const DEFAULT_HAZARD = 'behaviour-change';

/** By id: what happens, and what to look at before accepting it. Markdown. */
export const HAZARDS: Readonly<Record<string, string>> = {
  'behaviour-change':
    'The fix changes what the program does, or may, and its reason says how. Read the diff, and run your tests.',
  'outside-code':
    'The fix changes something that code which phplx cannot see may use, such as a public member in another project. Accept it in an application, where no such code exists.',
  'missing-code':
    'The fix relies on finding no use or subclass in the project, while a submodule or a part of a partial clone is not checked out. Check it out, or accept this if it holds no PHP that uses yours.',
  'evaluation-order':
    'The new code evaluates an expression more often, less often or at another moment, and that expression may have an effect. Check that it has none, or put its value into a variable first.',
  'overridden-method':
    'The fix replaces the call of a deprecated method with what that method does, while a subclass or a test double may do something else. Move that code to the successor too.',
  'unproved-type':
    'The fix relies on a type that only a docblock states. It is right if the docblock is.',
  'conditional-declaration':
    'The fix relies on a class that is declared conditionally, as behind `if (!class_exists(…))`. Check that the class which runs in its place is the same.',
  'version-range':
    'The fix relies on the installed version of a package, while `composer.json` allows other major versions. Run your tests after `composer update --prefer-lowest` and with the highest version.',
  'silenced-finding':
    'The fix only marks the code as intended. The program stays the same, but the problem that was found may be real.',
  'custom-comparator':
    'A comparator is registered with PHPUnit, so `assertEquals()` may accept values that `assertSame()` does not. Check which types the comparator accepts.',
  'failure-message':
    'The new assertion words its failure differently, and a test looks at the text of failures.',
  'generated-file':
    'A comment at the top of the file says that it is generated, so the generator would undo the fix. Put such files under `exclude`.',
  'read-as-text':
    'Code reads the PHP file as text, as a template or as the output that a test expects, so any change to its bytes counts.',
  'line-numbers':
    'The fix moves lines, and a test or an expected output states the number of one of them. Update that number with the fix.',
  'docblock-reader':
    'The fix changes a docblock, and code reads docblocks with `getDocComment()` while the program runs. Check whether that code is given this class, and whether it reads the new text in the same way.',
  'attribute-reader':
    'The fix changes the attributes of a declaration, and code takes all attributes of a declaration without asking for their class.',
  'member-lookup':
    'The fix removes a member, and code lists members by reflection, or looks for one by a name that it builds.',
  'type-reader':
    "The fix changes the type of a constructor's parameter, and code, such as a container, reads those types to choose the arguments.",
  'class-identity':
    'The fix gives an object another class, and code compares the classes of two objects.',
};
