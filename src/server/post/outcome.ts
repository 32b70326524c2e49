/** What came of a post. Its `status` says what the server has to do next. */
export type PostOutcome<Appstruct = unknown> = ValidPost<Appstruct> | InvalidPost | UnfinishedPost | SkippedPost;

/** The form is filled in correctly. Save the value. */
export interface ValidPost<Appstruct = unknown> {
  /** Says that the form is valid and should be saved. */
  status: 'valid';
  /** The typed value of the form. */
  appstruct: Appstruct;
  /** The name of the button that was pressed, if the post has one. */
  button: string | undefined;
  /** The `value` of that button, which tells apart buttons that share a name. */
  buttonValue: string | undefined;
}

/** The post was refused. Draw the form again, or send the errors to a page that posts by `ajax`. */
export interface InvalidPost {
  /** Says that something is wrong, so that the form or its errors should be sent back. */
  status: 'invalid';
  /** The message of each field by its dotted path, in the form's language. The form's own message is under `''`. */
  errors: Record<string, string>;
  /**
   * The HTTP status to answer with. It is 422 for wrong input, 403 for a wrong CSRF token or a disabled button, 413 for a
   * body that is too large, 415 for one that is no form, and 400 for one that is broken or is for another form.
   */
  statusCode: 400 | 403 | 413 | 415 | 422;
}

/** A page without scripts has changed its form, such as by adding a row. Save nothing, and draw the form again. */
export interface UnfinishedPost {
  /** Says that the person has not finished, so that the form should be shown again. */
  status: 'again';
}

/** A button that skips validation was pressed, such as Cancel. Save nothing. The form holds what was entered. */
export interface SkippedPost {
  /** Says that a button such as Cancel was pressed, so that nothing should be saved. */
  status: 'skipped';
  /** The name of the button. */
  button: string;
  /** The `value` of the button, which tells apart buttons that share a name. */
  buttonValue: string;
}
