// Recursive schemas
// A tree of comments, of any depth.
import { lazy, mapping, type SchemaNode, sequence, string } from 'limone-forms';

interface Comment {
  text: string;
  replies: Comment[];
}

const Comment: SchemaNode<Comment> = mapping({
  text: string(),
  replies: sequence(lazy(() => Comment, { name: 'reply' })),
});

const element = document.querySelector('schema-form')!;
element.schema = Comment;
element.value = {
  text: 'Too sour?',
  replies: [{ text: 'Add sugar.', replies: [] }],
};
