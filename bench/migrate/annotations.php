<?php

/**
 * Prints, as JSON, each annotation that Doctrine's own parser finds in the docblocks of a project's classes, with the
 * lines of its docblock. A nested annotation counts with the one that holds it. One whose class is absent is left out.
 *
 * Usage: php annotations.php AUTOLOADER FOLDER...
 */

use Doctrine\Common\Annotations\Annotation\Target;
use Doctrine\Common\Annotations\{DocParser, ImplicitlyIgnoredAnnotationNames, PhpParser};

require __DIR__ . '/../../tests/migrate/judges/classes.php';

$found = [];
foreach (loadClasses($argv[1], array_slice($argv, 2)) as $class) {
    $file = $class->getFileName();
    $parser = new DocParser();
    $parser->setIgnoreNotImportedAnnotations(true);
    $parser->setIgnoredAnnotationNames(ImplicitlyIgnoredAnnotationNames::LIST);
    $parser->setTarget(Target::TARGET_ALL);
    $parser->setImports((new PhpParser())->parseUseStatements($class) + ['__NAMESPACE__' => $class->getNamespaceName(), 'self' => $class->name]);
    foreach (PhpToken::tokenize(file_get_contents($file)) as $token) {
        if (!$token->is(T_DOC_COMMENT)) {
            continue;
        }
        try {
            $names = array_map(get_class(...), $parser->parse($token->text, "class $class->name"));
        } catch (Throwable $error) {
            $names = ["(does not parse: {$error->getMessage()})"];
        }
        $lastLine = $token->line + substr_count($token->text, "\n");
        // Keyed by the docblock, as a file with several classes is read once for each.
        $found["$file:$token->pos"] = array_map(
            fn ($name) => ['name' => $name, 'file' => $file, 'firstLine' => $token->line, 'lastLine' => $lastLine],
            $names,
        );
    }
}
echo json_encode(array_merge(...array_values($found)), JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR), "\n";
