import { collect } from "../base/bytes";
import { LIMITS } from "../base/limits";
import { AwsV4Signer } from "aws4fetch";
import { XMLParser } from "fast-xml-parser";
import type { Response } from "undici";
import { sha256 } from "../base/bytes";
import { TransientError, UserError } from "../base/errors";
import { httpFetch, isPassingStatus, overNetwork } from "../base/http";
import { urlPath } from "../base/paths";
import { type Payload, streamedBody } from "../base/payload";
import { retrying } from "../base/retry";
import { conceal } from "../base/secrets";
import { unescapeXml } from "../base/text";

interface Request {
  method: "GET" | "HEAD" | "PUT" | "DELETE";
  /** The bucket itself if empty. */
  key: string;
  query?: Record<string, string>;
  headers?: Record<string, string>;
  payload?: Payload;
}

interface Listing {
  ListBucketResult?: {
    Contents?: { Key: string; LastModified: string; ETag?: string }[];
    NextContinuationToken?: string;
  };
}

const xml = new XMLParser({
  parseTagValue: false,
  processEntities: false,
  tagValueProcessor: (_tag, text) => unescapeXml(text),
  isArray: (name) => name === "Contents",
});

const CURES: Record<string, string> = {
  301: "Set AWS_REGION to the bucket's region.",
  403: "Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and that they may list the bucket and get, put and delete objects.",
  404: "Create the bucket first.",
  AuthorizationHeaderMalformed: "Check AWS_REGION.",
  ExpiredToken: "Get a new AWS_SESSION_TOKEN.",
  RequestTimeTooSkewed: "Correct this machine's clock.",
};

export class NotImplemented extends UserError {}

export const etagOf = (response: Response): string => response.headers.get("etag") ?? "";

export const bodyOf = (response: Response) => (response.body ?? new Blob([]).stream()) as AsyncIterable<Uint8Array>;

const textOf = async (response: Response) => (await collect(bodyOf(response), LIMITS.textFile)).toString();

/** What S3 says of a failure. Something in front of it may answer with anything. */
async function complaintIn(response: Response): Promise<{ Code?: string; Message?: string; Region?: string }> {
  const text = await textOf(response);
  const field = (name: string) => {
    const element = new RegExp(`<${name}>[^<]{1,1000}</${name}>`).exec(text)?.[0];
    return element && (xml.parse(element) as Record<string, string>)[name]?.replace(/\s+/g, " ");
  };
  const Region = field("Region") ?? response.headers.get("x-amz-bucket-region") ?? undefined;
  return { Code: field("Code"), Message: field("Message"), Region };
}

export class S3Client {
  readonly bucketUrl: string;
  readonly isAws: boolean;
  private readonly region = process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || "us-east-1";
  private readonly credentials;
  /** A day's key takes four rounds of HMAC to derive. */
  private readonly signingKeys = new Map<string, ArrayBuffer>();
  /** How far the store's clock is ahead of ours. A signature is good for 15 minutes either way. */
  private skew = 0;

  constructor(private readonly bucket: string) {
    const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN } = process.env;
    if (!accessKeyId || !secretAccessKey) {
      throw new UserError(
        `There are no credentials for s3://${bucket}.`,
        "Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.",
      );
    }
    this.credentials = { accessKeyId, secretAccessKey, sessionToken: AWS_SESSION_TOKEN || undefined };
    for (const secret of [secretAccessKey, AWS_SESSION_TOKEN ?? ""]) conceal(secret);
    const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL;
    if (endpoint && !/^https?:\/\/./.test(endpoint))
      throw new UserError("AWS_ENDPOINT_URL must start with https:// or http://.");
    const aws = `s3.${this.region}.amazonaws.com`;
    this.isAws = !endpoint;
    // AWS's certificate does not cover a bucket name with dots in the host.
    if (endpoint || bucket.includes("."))
      this.bucketUrl = `${endpoint?.replace(/\/+$/, "") ?? `https://${aws}`}/${bucket}`;
    else this.bucketUrl = `https://${bucket}.${aws}`;
  }

  private async send({ method, key, query = {}, headers, payload }: Request): Promise<Response> {
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    const signed = await new AwsV4Signer({
      ...this.credentials,
      service: "s3",
      region: this.region,
      cache: this.signingKeys,
      datetime: new Date(Date.now() + this.skew).toISOString().replace(/[:-]|\.\d+/g, ""),
      method,
      url: this.bucketUrl + (key && `/${urlPath(key)}`) + (search.length ? `?${search.join("&")}` : ""),
      // With the hash signed, the store refuses an upload that was damaged on the way.
      headers: { ...headers, "x-amz-content-sha256": payload?.sha256 ?? sha256("") },
    }).sign();
    signed.headers.set("accept-encoding", "identity");
    if (payload) signed.headers.set("content-length", String(payload.size));
    return httpFetch(signed.url.href, {
      method,
      headers: [...signed.headers],
      redirect: "manual",
      ...(payload?.size && streamedBody(payload)),
    });
  }

  /** Gives `undefined` where the object is missing or a condition does not hold. */
  request<T>(request: Request, consume: (response: Response) => T | Promise<T>): Promise<T | undefined> {
    return retrying(() =>
      overNetwork(this.bucketUrl, async () => {
        const response = await this.send(request);
        if (response.ok) return consume(response);
        const { status } = response;
        const { Code: code = "", Message: message, Region: region } = await complaintIn(response);
        if (status === 412 || (status === 404 && code !== "NoSuchBucket")) return undefined;
        const answer = `${status} ${code}`.trim() + (message ? `: ${message.replace(/\.$/, "")}` : "");
        const problem = `s3://${this.bucket}/${request.key} answered ${request.method} with ${answer}.`;
        if (status === 501 || code === "NotImplemented") throw new NotImplemented(problem);
        const skew = Date.parse(response.headers.get("date") ?? "") - Date.now();
        if (code === "RequestTimeTooSkewed" && Math.abs(skew) > 60_000) {
          this.skew = skew;
          throw new TransientError(problem, CURES[code]);
        }
        if (isPassingStatus(status) || status === 409 || code === "RequestTimeout") throw new TransientError(problem);
        const isElsewhere = status < 403 && region && region !== this.region;
        throw new UserError(problem, isElsewhere ? `Set AWS_REGION to ${region}.` : (CURES[code] ?? CURES[status]));
      }),
    );
  }

  async list(prefix: string): Promise<{ key: string; modified: number; etag: string }[]> {
    const objects = [];
    let token: string | undefined;
    do {
      const query = { "list-type": "2", prefix, ...(token && { "continuation-token": token }) };
      const page = await this.request(
        { method: "GET", key: "", query },
        async (response) => xml.parse(await textOf(response)) as Listing,
      );
      const { Contents = [], NextContinuationToken } = page?.ListBucketResult ?? {};
      for (const { Key, LastModified, ETag = "" } of Contents)
        objects.push({ key: Key, modified: Date.parse(LastModified), etag: ETag.replace(/"|&#34;|&quot;/g, "") });
      token = NextContinuationToken;
    } while (token);
    return objects;
  }
}
