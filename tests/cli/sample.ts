/** A small project with one finding, which has a safe fix. */
export const RULE = 'attributes/missing-override';
export const PARENT = '<?php\nclass Mailer\n{\n    function send() {}\n    function stop() {}\n}\n';
export const CHILD = '<?php\nclass Queued extends Mailer\n{\n    function send() {}\n}\n';
export const FIXED = CHILD.replace('    function', '    #[\\Override]\n    function');
export const BROKEN = '<?php\n\nclass {\n';

export const SAMPLE = {
  'composer.json': { require: { php: '^8.3' } },
  'src/Mailer.php': PARENT,
  'src/Queued.php': CHILD,
};
