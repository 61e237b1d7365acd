<?php

use PhpParser\Node;
use PHPStan\Analyser\Scope;
use PHPStan\Rules\Rule;
use PHPStan\Rules\RuleErrorBuilder;

/** Reports, as an error, the classes that PHPStan sees on the left of each method call. */
final class ReceiverRule implements Rule
{
    public function getNodeType(): string
    {
        return Node\Expr\MethodCall::class;
    }

    public function processNode(Node $node, Scope $scope): array
    {
        $classes = PHPStan\Type\TypeCombinator::removeNull($scope->getType($node->var))->getObjectClassNames();
        if ($classes === [] || $node->name->getStartFilePos() < 0) {
            return [];
        }
        $trait = $scope->isInTrait() ? $scope->getTraitReflection()->getFileName() : null;
        $report = [$trait ?? $scope->getFile(), $node->name->getStartFilePos(), $classes, $trait !== null];

        return [RuleErrorBuilder::message(json_encode($report))->identifier('receiver')->nonIgnorable()->build()];
    }
}
