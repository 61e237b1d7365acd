import { defineAnnotationRule } from './annotations/annotation-rule.ts';
import { JMS_SERIALIZER } from './annotations/libraries.ts';

export const jmsAnnotation = defineAnnotationRule(JMS_SERIALIZER, {
  id: 'migrate/jms-serializer',
  summary: 'JMS Serializer is configured with an annotation.',
  explanation:
    'jms/serializer reads attributes from 3.14 on, and no longer installs doctrine/annotations.',
});
