<?php

/** Cuts each named class, interface, trait and enum out of its file, with PHP's own tokenizer. */

declare(strict_types=1);

const CLASS_KEYWORDS = [T_CLASS, T_INTERFACE, T_TRAIT, T_ENUM];
const OPENING_BRACES = [123, T_CURLY_OPEN, T_DOLLAR_OPEN_CURLY_BRACES];
const CLOSING_BRACE = 125;
const SEMICOLON = 59;

final class Declaration
{
    /** @param string $code The declaration, after its namespace and imports. */
    public function __construct(public string $file, public string $name, public string $code) {}
}

/** @return iterable<Declaration> In the order of their paths. */
function declarationsUnder(string $root): iterable
{
    $entries = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($root, FilesystemIterator::SKIP_DOTS));
    $paths = preg_grep('/\.(?:php|inc|module|install|theme)$/', array_keys(iterator_to_array($entries)));
    sort($paths);
    foreach (array_filter($paths, is_file(...)) as $path) {
        yield from declarationsIn(substr($path, strlen($root) + 1), file_get_contents($path));
    }
}

/** @return iterable<Declaration> */
function declarationsIn(string $file, string $source): iterable
{
    $tokens = [];
    foreach (@PhpToken::tokenize($source) as $token) {
        if (!$token->isIgnorable()) {
            $tokens[] = $token;
        }
    }
    $text = fn (int $first, int $last): string =>
        substr($source, $tokens[$first]->pos, $tokens[$last]->pos + 1 - $tokens[$first]->pos);
    [$namespace, $imports, $statement] = ['', '', 0];
    for ($at = 0; $at < count($tokens) - 1; $at++) {
        [$token, $next] = [$tokens[$at], $tokens[$at + 1]];
        if ($token->is(T_NAMESPACE)) {
            [$namespace, $imports] = [$next->is(OPENING_BRACES) ? '' : $next->text, ''];
        } elseif ($token->is(T_USE) && $at === $statement) {
            $at = endOfImport($tokens, $at);
            $imports .= $text($statement, $at);
        } elseif ($token->is(CLASS_KEYWORDS) && $next->is(T_STRING)) {
            $at = endOfBody($tokens, $at);
            $code = "namespace $namespace { $imports {$text($statement, $at)} }";
            yield new Declaration($file, ltrim("$namespace\\$next->text", '\\'), $code);
        }
        if ($tokens[$at]->is([SEMICOLON, CLOSING_BRACE, T_CLOSE_TAG, T_INLINE_HTML, ...OPENING_BRACES])) {
            $statement = $at + 1;
        }
    }
}

/** @param list<PhpToken> $tokens */
function endOfImport(array $tokens, int $at): int
{
    while ($at < count($tokens) - 1 && $tokens[$at]->id !== SEMICOLON) {
        $at++;
    }
    return $at;
}

/** @param list<PhpToken> $tokens */
function endOfBody(array $tokens, int $at): int
{
    for ($depth = 0; $at < count($tokens) - 1; $at++) {
        if ($tokens[$at]->is(OPENING_BRACES)) {
            $depth++;
        } elseif ($tokens[$at]->id === CLOSING_BRACE && --$depth === 0) {
            break;
        }
    }
    return $at;
}
