/** A failure the user can fix. The message names the value and the cause; `nextStep` says what to do. */
export class UserError extends Error {
  constructor(problem: string, nextStep?: string) {
    super(nextStep ? `${problem}\n${nextStep}` : problem);
  }
}

/** A wrong command line or option; the exit status is 2. */
export class UsageError extends UserError {}

/** More bytes than were allowed or announced. */
export class SizeError extends UserError {}

/** A failure that may pass by itself, so the work is worth another try. */
export class TransientError extends UserError {
  /** How long the server asked us to stay away, in milliseconds. */
  retryAfter = 0;
}

/** Says where a `UserError` happened, by putting `subject` before its message. */
export function about<T>(subject: string, work: () => T): T {
  const rethrow = (error: unknown): never => {
    if (error instanceof UserError) error.message = `${subject}: ${error.message}`;
    throw error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The text to show for any failure. Only our own bugs get a stack trace. */
export function describeFailure(error: unknown): string {
  if (error instanceof UserError) return error.message;
  if (errorCode(error) === "ENOSPC") return `${messageOf(error)}\nFree some disk space and run again.`;
  if (error instanceof Error && "syscall" in error) return error.message;
  return `This is a bug in debship; please report it.\n${error instanceof Error ? String(error.stack) : String(error)}`;
}

/** A value as it appears in a message: quoted, on one line, and not endless. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}...` : value);
}
