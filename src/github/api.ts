import { getOctokit } from "@actions/github";
import { TransientError, UserError } from "../base/errors";
import { isPassingStatus } from "../base/http";
import { retrying } from "../base/retry";
import { apiUrl, fullName, type GitHubRepository } from "./context";
import { fetchWhole } from "./fetch-whole";
import { rateLimitWait } from "./rate-limit";
import { isRefusal, Refusal } from "./refusal";

type Octokit = ReturnType<typeof getOctokit>;
type Request<T> = (octokit: Octokit, repository: Pick<GitHubRepository, "owner" | "repo">) => Promise<T>;

const LONGEST_WAIT = 15 * 60_000;

interface RequestError {
  status: number;
  response?: { headers: Record<string, string | undefined> };
}

export class GitHub {
  private readonly octokit: Octokit;

  constructor(
    readonly repository: GitHubRepository,
    token: string,
  ) {
    const silent = () => undefined;
    this.octokit = getOctokit(token, {
      baseUrl: apiUrl(),
      request: { fetch: fetchWhole },
      log: { debug: silent, info: silent, warn: silent, error: silent },
    });
  }

  /** One try. `what` completes "Cannot ...". */
  async once<T>(what: string, request: Request<T>): Promise<T> {
    try {
      return await request(this.octokit, this.repository);
    } catch (error) {
      if (error instanceof Error && error.cause instanceof UserError) throw error.cause;
      if (!(error instanceof Error && "status" in error) || error instanceof UserError) throw error;
      const { status, response } = error as RequestError;
      const problem = `Cannot ${what} of ${fullName(this.repository)}: ${error.message.replace(/ - https:\S+$/, "")} (${status}).`;
      const wait = status === 403 || status === 429 ? rateLimitWait(response?.headers ?? {}, error.message) : undefined;
      if (wait && wait > LONGEST_WAIT)
        throw new UserError(problem, `Run again in ${Math.ceil(wait / 60_000)} minutes.`);
      if (wait !== undefined || isPassingStatus(status))
        throw Object.assign(new TransientError(problem), { retryAfter: wait ?? 0 });
      const isDenied = status === 401 || status === 403;
      throw new Refusal(
        status,
        problem,
        isDenied ? 'Give the job "permissions: contents: write", or a "token" that has this permission.' : undefined,
      );
    }
  }

  call<T>(what: string, request: Request<T>): Promise<T> {
    return retrying(() => this.once(what, request));
  }

  /** Like `call`, but gives `undefined` for 404. */
  async find<T>(what: string, request: Request<T>): Promise<T | undefined> {
    try {
      return await this.call(what, request);
    } catch (error) {
      if (isRefusal(error, 404)) return undefined;
      throw error;
    }
  }
}
