<?php

/**
 * Prints a line of JSON for each path on standard input: `null` if PHP's parser refuses the file,
 * else the nodes that nikic/php-parser finds in it, each as "kind start end", with a literal's value.
 */

declare(strict_types=1);

use PhpParser\Node;
use PhpParser\Node\{Expr, Scalar, Stmt};

require $argv[1];

/** The kind of node in phplx, or for an expression only the fact that it is one. */
function kindOf(Node $node): ?string
{
    return match (true) {
        $node instanceof Stmt\ClassLike => 'class',
        $node instanceof Stmt\Function_ => 'function',
        $node instanceof Stmt\ClassMethod => 'method',
        $node instanceof Stmt\Property => 'propertyList',
        $node instanceof Stmt\ClassConst, $node instanceof Stmt\Const_ => 'constantList',
        $node instanceof Stmt\EnumCase => 'enumCase',
        $node instanceof Stmt\TraitUse => 'traitUse',
        $node instanceof Stmt\Use_, $node instanceof Stmt\GroupUse => 'use',
        $node instanceof Node\PropertyHook => 'hook',
        $node instanceof Node\Param => 'parameter',
        $node instanceof Node\Attribute => 'attribute',
        $node instanceof Node\AttributeGroup => 'attributeGroup',
        $node instanceof Node\Arg => 'argument',
        $node instanceof Expr\CallLike => 'call',
        $node instanceof Scalar\String_ => 'string',
        $node instanceof Node\InterpolatedStringPart => 'string',
        $node instanceof Expr => 'expression',
        default => null,
    };
}

function describe(Node $node, ?string $kind): string
{
    $range = "$kind {$node->getStartFilePos()} " . ($node->getEndFilePos() + 1);
    return $kind === 'string' ? "$range " . bin2hex($node->value) : $range;
}

function collect(mixed $node, bool $isType, array &$found): void
{
    if (is_array($node)) {
        foreach ($node as $item) {
            collect($item, $isType, $found);
        }
    }
    // An empty piece of a heredoc has no text of its own to place.
    if (!$node instanceof Node || ($node instanceof Node\InterpolatedStringPart && $node->value === '')) {
        return;
    }
    $kind = $isType ? 'type' : kindOf($node);
    if ($kind !== null) {
        $found[] = describe($node, $kind);
    }
    foreach ($node->getSubNodeNames() as $field) {
        // The name of a parameter is no expression in phplx.
        if (!($node instanceof Node\Param && $field === 'var')) {
            $holdsType = in_array($field, ['type', 'returnType', 'scalarType'], true);
            collect($node->$field, $isType || $holdsType, $found);
        }
    }
}

$parser = (new PhpParser\ParserFactory())->createForNewestSupportedVersion();
while (($line = fgets(STDIN)) !== false) {
    $source = file_get_contents(rtrim($line, "\n"));
    $found = [];
    try {
        @token_get_all($source, TOKEN_PARSE);
        collect($parser->parse($source), false, $found);
    } catch (CompileError) {
        $found = null;
    } catch (PhpParser\Error) {
        // PHP accepts the file, but there are no ranges to compare.
    }
    echo json_encode($found), "\n";
}
