export const id = 2972;
export const ids = [2972];
export const modules = {

/***/ 32695:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ PARALLEL_REQUESTS),
/* harmony export */   o: () => (/* binding */ remoteReader)
/* harmony export */ });
/* harmony import */ var _base_collections__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43156);

const PARALLEL_REQUESTS = 8;
/** A `Reader` over a server that answers for one file at a time. */
function remoteReader(one) {
    return {
        fetch: one.fetch,
        async read(paths, limit) {
            const files = new Map();
            await (0,_base_collections__WEBPACK_IMPORTED_MODULE_0__/* .mapConcurrently */ .X2)(paths, PARALLEL_REQUESTS, async (path) => {
                const bytes = await one.read(path, limit);
                if (bytes)
                    files.set(path, bytes);
            });
            return files;
        },
        async existing(paths) {
            const answers = await (0,_base_collections__WEBPACK_IMPORTED_MODULE_0__/* .mapConcurrently */ .X2)(paths, PARALLEL_REQUESTS, (path) => one.exists(path));
            return new Set(paths.filter((_, at) => answers[at]));
        },
    };
}


/***/ }),

/***/ 52972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S3Store: () => (/* binding */ S3Store)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/base/bytes.ts
var bytes = __webpack_require__(15826);
// EXTERNAL MODULE: ./src/base/collections.ts
var collections = __webpack_require__(43156);
// EXTERNAL MODULE: ./src/base/duration.ts
var duration = __webpack_require__(5937);
// EXTERNAL MODULE: ./src/base/errors.ts
var errors = __webpack_require__(34758);
// EXTERNAL MODULE: ./src/base/http.ts
var http = __webpack_require__(26065);
// EXTERNAL MODULE: ./src/base/limits.ts
var limits = __webpack_require__(58369);
// EXTERNAL MODULE: ./src/base/paths.ts
var paths = __webpack_require__(75997);
// EXTERNAL MODULE: ./src/base/payload.ts
var base_payload = __webpack_require__(89511);
// EXTERNAL MODULE: ./src/base/scratch.ts
var scratch = __webpack_require__(33027);
// EXTERNAL MODULE: ./src/store/remote-reader.ts
var remote_reader = __webpack_require__(32695);
;// CONCATENATED MODULE: ./node_modules/aws4fetch/dist/aws4fetch.esm.mjs
/**
 * @license MIT <https://opensource.org/licenses/MIT>
 * @copyright Michael Hart 2024
 */
const encoder = new TextEncoder();
const HOST_SERVICES = {
  appstream2: 'appstream',
  cloudhsmv2: 'cloudhsm',
  email: 'ses',
  marketplace: 'aws-marketplace',
  mobile: 'AWSMobileHubService',
  pinpoint: 'mobiletargeting',
  queue: 'sqs',
  'git-codecommit': 'codecommit',
  'mturk-requester-sandbox': 'mturk-requester',
  'personalize-runtime': 'personalize',
};
const UNSIGNABLE_HEADERS = new Set([
  'authorization',
  'content-type',
  'content-length',
  'user-agent',
  'presigned-expires',
  'expect',
  'x-amzn-trace-id',
  'range',
  'connection',
]);
class AwsClient {
  constructor({ accessKeyId, secretAccessKey, sessionToken, service, region, cache, retries, initRetryMs }) {
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    this.service = service;
    this.region = region;
    this.cache = cache || new Map();
    this.retries = retries != null ? retries : 10;
    this.initRetryMs = initRetryMs || 50;
  }
  async sign(input, init) {
    if (input instanceof Request) {
      const { method, url, headers, body } = input;
      init = Object.assign({ method, url, headers }, init);
      if (init.body == null && headers.has('Content-Type')) {
        init.body = body != null && headers.has('X-Amz-Content-Sha256') ? body : await input.clone().arrayBuffer();
      }
      input = url;
    }
    const signer = new AwsV4Signer(Object.assign({ url: input.toString() }, init, this, init && init.aws));
    const signed = Object.assign({}, init, await signer.sign());
    delete signed.aws;
    try {
      return new Request(signed.url.toString(), signed)
    } catch (e) {
      if (e instanceof TypeError) {
        return new Request(signed.url.toString(), Object.assign({ duplex: 'half' }, signed))
      }
      throw e
    }
  }
  async fetch(input, init) {
    for (let i = 0; i <= this.retries; i++) {
      const fetched = fetch(await this.sign(input, init));
      if (i === this.retries) {
        return fetched
      }
      const res = await fetched;
      if (res.status < 500 && res.status !== 429) {
        return res
      }
      await new Promise(resolve => setTimeout(resolve, Math.random() * this.initRetryMs * Math.pow(2, i)));
    }
    throw new Error('An unknown error occurred, ensure retries is not negative')
  }
}
class AwsV4Signer {
  constructor({ method, url, headers, body, accessKeyId, secretAccessKey, sessionToken, service, region, cache, datetime, signQuery, appendSessionToken, allHeaders, singleEncode }) {
    if (url == null) throw new TypeError('url is a required option')
    if (accessKeyId == null) throw new TypeError('accessKeyId is a required option')
    if (secretAccessKey == null) throw new TypeError('secretAccessKey is a required option')
    this.method = method || (body ? 'POST' : 'GET');
    this.url = new URL(url);
    this.headers = new Headers(headers || {});
    this.body = body;
    this.accessKeyId = accessKeyId;
    this.secretAccessKey = secretAccessKey;
    this.sessionToken = sessionToken;
    let guessedService, guessedRegion;
    if (!service || !region) {
[guessedService, guessedRegion] = guessServiceRegion(this.url, this.headers);
    }
    this.service = service || guessedService || '';
    this.region = region || guessedRegion || 'us-east-1';
    this.cache = cache || new Map();
    this.datetime = datetime || new Date().toISOString().replace(/[:-]|\.\d{3}/g, '');
    this.signQuery = signQuery;
    this.appendSessionToken = appendSessionToken || this.service === 'iotdevicegateway';
    this.headers.delete('Host');
    if (this.service === 's3' && !this.signQuery && !this.headers.has('X-Amz-Content-Sha256')) {
      this.headers.set('X-Amz-Content-Sha256', 'UNSIGNED-PAYLOAD');
    }
    const params = this.signQuery ? this.url.searchParams : this.headers;
    params.set('X-Amz-Date', this.datetime);
    if (this.sessionToken && !this.appendSessionToken) {
      params.set('X-Amz-Security-Token', this.sessionToken);
    }
    this.signableHeaders = ['host', ...this.headers.keys()]
      .filter(header => allHeaders || !UNSIGNABLE_HEADERS.has(header))
      .sort();
    this.signedHeaders = this.signableHeaders.join(';');
    this.canonicalHeaders = this.signableHeaders
      .map(header => header + ':' + (header === 'host' ? this.url.host : (this.headers.get(header) || '').replace(/\s+/g, ' ')))
      .join('\n');
    this.credentialString = [this.datetime.slice(0, 8), this.region, this.service, 'aws4_request'].join('/');
    if (this.signQuery) {
      if (this.service === 's3' && !params.has('X-Amz-Expires')) {
        params.set('X-Amz-Expires', '86400');
      }
      params.set('X-Amz-Algorithm', 'AWS4-HMAC-SHA256');
      params.set('X-Amz-Credential', this.accessKeyId + '/' + this.credentialString);
      params.set('X-Amz-SignedHeaders', this.signedHeaders);
    }
    if (this.service === 's3') {
      try {
        this.encodedPath = decodeURIComponent(this.url.pathname.replace(/\+/g, ' '));
      } catch (e) {
        this.encodedPath = this.url.pathname;
      }
    } else {
      this.encodedPath = this.url.pathname.replace(/\/+/g, '/');
    }
    if (!singleEncode) {
      this.encodedPath = encodeURIComponent(this.encodedPath).replace(/%2F/g, '/');
    }
    this.encodedPath = encodeRfc3986(this.encodedPath);
    const seenKeys = new Set();
    this.encodedSearch = [...this.url.searchParams]
      .filter(([k]) => {
        if (!k) return false
        if (this.service === 's3') {
          if (seenKeys.has(k)) return false
          seenKeys.add(k);
        }
        return true
      })
      .map(pair => pair.map(p => encodeRfc3986(encodeURIComponent(p))))
      .sort(([k1, v1], [k2, v2]) => k1 < k2 ? -1 : k1 > k2 ? 1 : v1 < v2 ? -1 : v1 > v2 ? 1 : 0)
      .map(pair => pair.join('='))
      .join('&');
  }
  async sign() {
    if (this.signQuery) {
      this.url.searchParams.set('X-Amz-Signature', await this.signature());
      if (this.sessionToken && this.appendSessionToken) {
        this.url.searchParams.set('X-Amz-Security-Token', this.sessionToken);
      }
    } else {
      this.headers.set('Authorization', await this.authHeader());
    }
    return {
      method: this.method,
      url: this.url,
      headers: this.headers,
      body: this.body,
    }
  }
  async authHeader() {
    return [
      'AWS4-HMAC-SHA256 Credential=' + this.accessKeyId + '/' + this.credentialString,
      'SignedHeaders=' + this.signedHeaders,
      'Signature=' + (await this.signature()),
    ].join(', ')
  }
  async signature() {
    const date = this.datetime.slice(0, 8);
    const cacheKey = [this.secretAccessKey, date, this.region, this.service].join();
    let kCredentials = this.cache.get(cacheKey);
    if (!kCredentials) {
      const kDate = await hmac('AWS4' + this.secretAccessKey, date);
      const kRegion = await hmac(kDate, this.region);
      const kService = await hmac(kRegion, this.service);
      kCredentials = await hmac(kService, 'aws4_request');
      this.cache.set(cacheKey, kCredentials);
    }
    return buf2hex(await hmac(kCredentials, await this.stringToSign()))
  }
  async stringToSign() {
    return [
      'AWS4-HMAC-SHA256',
      this.datetime,
      this.credentialString,
      buf2hex(await hash(await this.canonicalString())),
    ].join('\n')
  }
  async canonicalString() {
    return [
      this.method.toUpperCase(),
      this.encodedPath,
      this.encodedSearch,
      this.canonicalHeaders + '\n',
      this.signedHeaders,
      await this.hexBodyHash(),
    ].join('\n')
  }
  async hexBodyHash() {
    let hashHeader = this.headers.get('X-Amz-Content-Sha256') || (this.service === 's3' && this.signQuery ? 'UNSIGNED-PAYLOAD' : null);
    if (hashHeader == null) {
      if (this.body && typeof this.body !== 'string' && !('byteLength' in this.body)) {
        throw new Error('body must be a string, ArrayBuffer or ArrayBufferView, unless you include the X-Amz-Content-Sha256 header')
      }
      hashHeader = buf2hex(await hash(this.body || ''));
    }
    return hashHeader
  }
}
async function hmac(key, string) {
  const cryptoKey = await crypto.subtle.importKey(
    'raw',
    typeof key === 'string' ? encoder.encode(key) : key,
    { name: 'HMAC', hash: { name: 'SHA-256' } },
    false,
    ['sign'],
  );
  return crypto.subtle.sign('HMAC', cryptoKey, encoder.encode(string))
}
async function hash(content) {
  return crypto.subtle.digest('SHA-256', typeof content === 'string' ? encoder.encode(content) : content)
}
const HEX_CHARS = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9', 'a', 'b', 'c', 'd', 'e', 'f'];
function buf2hex(arrayBuffer) {
  const buffer = new Uint8Array(arrayBuffer);
  let out = '';
  for (let idx = 0; idx < buffer.length; idx++) {
    const n = buffer[idx];
    out += HEX_CHARS[(n >>> 4) & 0xF];
    out += HEX_CHARS[n & 0xF];
  }
  return out
}
function encodeRfc3986(urlEncodedStr) {
  return urlEncodedStr.replace(/[!'()*]/g, c => '%' + c.charCodeAt(0).toString(16).toUpperCase())
}
function guessServiceRegion(url, headers) {
  const { hostname, pathname } = url;
  if (hostname.endsWith('.on.aws')) {
    const match = hostname.match(/^[^.]{1,63}\.lambda-url\.([^.]{1,63})\.on\.aws$/);
    return match != null ? ['lambda', match[1] || ''] : ['', '']
  }
  if (hostname.endsWith('.r2.cloudflarestorage.com')) {
    return ['s3', 'auto']
  }
  if (hostname.endsWith('.backblazeb2.com')) {
    const match = hostname.match(/^(?:[^.]{1,63}\.)?s3\.([^.]{1,63})\.backblazeb2\.com$/);
    return match != null ? ['s3', match[1] || ''] : ['', '']
  }
  const match = hostname.replace('dualstack.', '').match(/([^.]{1,63})\.(?:([^.]{0,63})\.)?amazonaws\.com(?:\.cn)?$/);
  let service = (match && match[1]) || '';
  let region = match && match[2];
  if (region === 'us-gov') {
    region = 'us-gov-west-1';
  } else if (region === 's3' || region === 's3-accelerate') {
    region = 'us-east-1';
    service = 's3';
  } else if (service === 'iot') {
    if (hostname.startsWith('iot.')) {
      service = 'execute-api';
    } else if (hostname.startsWith('data.jobs.iot.')) {
      service = 'iot-jobs-data';
    } else {
      service = pathname === '/mqtt' ? 'iotdevicegateway' : 'iotdata';
    }
  } else if (service === 'autoscaling') {
    const targetPrefix = (headers.get('X-Amz-Target') || '').split('.')[0];
    if (targetPrefix === 'AnyScaleFrontendService') {
      service = 'application-autoscaling';
    } else if (targetPrefix === 'AnyScaleScalingPlannerFrontendService') {
      service = 'autoscaling-plans';
    }
  } else if (region == null && service.startsWith('s3-')) {
    region = service.slice(3).replace(/^fips-|^external-1/, '');
    service = 's3';
  } else if (service.endsWith('-fips')) {
    service = service.slice(0, -5);
  } else if (region && /-\d$/.test(service) && !/-\d$/.test(region)) {
[service, region] = [region, service];
  }
  return [HOST_SERVICES[service] || service, region || '']
}



// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./src/base/retry.ts
var retry = __webpack_require__(77435);
// EXTERNAL MODULE: ./src/base/secrets.ts
var secrets = __webpack_require__(75460);
;// CONCATENATED MODULE: ./src/store/s3-client.ts









const xml = new XMLParser/* default */.A({ parseTagValue: false, isArray: (name) => name === "Contents" });
const CURES = {
    301: "Set AWS_REGION to the bucket's region.",
    403: "Check AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY, and that they may list the bucket and get, put and delete objects.",
    404: "Create the bucket first.",
    501: "debship needs a store with conditional writes.",
};
class S3Client {
    bucket;
    bucketUrl;
    isAws;
    region = process.env.AWS_REGION || process.env.AWS_DEFAULT_REGION || "us-east-1";
    credentials;
    constructor(bucket) {
        this.bucket = bucket;
        const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_SESSION_TOKEN } = process.env;
        if (!accessKeyId || !secretAccessKey) {
            throw new errors/* UserError */.yo(`There are no credentials for s3://${bucket}.`, "Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.");
        }
        this.credentials = { accessKeyId, secretAccessKey, sessionToken: AWS_SESSION_TOKEN || undefined };
        for (const secret of [secretAccessKey, AWS_SESSION_TOKEN ?? ""])
            (0,secrets/* conceal */.Eq)(secret);
        const endpoint = process.env.AWS_ENDPOINT_URL_S3 || process.env.AWS_ENDPOINT_URL;
        if (endpoint && !/^https?:\/\/./.test(endpoint))
            throw new errors/* UserError */.yo("AWS_ENDPOINT_URL must start with https:// or http://.");
        const aws = `s3.${this.region}.amazonaws.com`;
        this.isAws = !endpoint;
        // AWS's certificate does not cover a bucket name with dots in the host.
        if (endpoint || bucket.includes("."))
            this.bucketUrl = `${endpoint?.replace(/\/+$/, "") ?? `https://${aws}`}/${bucket}`;
        else
            this.bucketUrl = `https://${bucket}.${aws}`;
    }
    async send({ method, key, query = {}, headers, payload }) {
        const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
        const signed = await new AwsV4Signer({
            ...this.credentials,
            service: "s3",
            region: this.region,
            method,
            url: this.bucketUrl + (key && `/${(0,paths/* urlPath */.Lx)(key)}`) + (search.length ? `?${search.join("&")}` : ""),
            // With the hash signed, the store refuses an upload that was damaged on the way.
            headers: { ...headers, "x-amz-content-sha256": payload?.sha256 ?? (0,bytes/* sha256 */.sc)("") },
        }).sign();
        signed.headers.set("accept-encoding", "identity");
        if (payload)
            signed.headers.set("content-length", String(payload.size));
        return fetch(signed.url, {
            method,
            headers: signed.headers,
            redirect: "manual",
            ...(payload?.size && (0,base_payload/* streamedBody */.AL)(payload)),
        });
    }
    /** Gives `undefined` where the object is missing or a condition does not hold. */
    request(request, consume) {
        return (0,retry/* retrying */.R)(() => (0,http/* overNetwork */.pP)(this.bucketUrl, async () => {
            const response = await this.send(request);
            if (response.ok)
                return consume(response);
            const { status } = response;
            const code = /<Code>(\w+)</.exec(await response.text())?.[1] ?? "";
            if (status === 412 || (status === 404 && code !== "NoSuchBucket"))
                return undefined;
            const isPassing = ((0,http/* isPassingStatus */.Wj)(status) && status !== 501) || status === 409 || code === "RequestTimeout";
            const problem = `s3://${this.bucket}/${request.key} answered ${request.method} with ${`${status} ${code}`.trim()}.`;
            throw new (isPassing ? errors/* TransientError */.N_ : errors/* UserError */.yo)(problem, CURES[status]);
        }));
    }
    async list(prefix) {
        const objects = [];
        let token;
        do {
            const query = { "list-type": "2", prefix, ...(token && { "continuation-token": token }) };
            const page = await this.request({ method: "GET", key: "", query }, async (response) => xml.parse(await response.text()));
            const { Contents = [], NextContinuationToken } = page?.ListBucketResult ?? {};
            for (const { Key, LastModified } of Contents)
                objects.push({ key: Key, modified: Date.parse(LastModified) });
            token = NextContinuationToken;
        } while (token);
        return objects;
    }
}

// EXTERNAL MODULE: ./src/store/store.ts
var store = __webpack_require__(81644);
;// CONCATENATED MODULE: ./src/store/s3.ts
// A bucket has no transactions, only conditional writes to one object. So a change uploads what is new under unused
// names, and commits by replacing one object, the head, with a journal of what remains to be overwritten. Anyone who
// finds a journal may carry it out; each overwrite names the version it replaces, so a late one changes nothing.














const HEAD = ".debship/head";
const STAGED = ".debship/staged/";
const bodyOf = (response) => (response.body ?? new Blob([]).stream());
const etagOf = (response) => response.headers.get("etag") ?? "";
const isPending = ({ journal }) => Boolean(journal?.overwrites.length ?? 0) || Boolean(journal?.deletions.length ?? 0);
class S3Store {
    name;
    /** Known only on AWS: the endpoint of another store is seldom its public address. */
    publicUrl;
    client;
    prefix;
    constructor(name) {
        this.name = name;
        const [, bucket, prefix = ""] = /^s3:\/\/([a-z0-9][\w.-]+)\/?(.*?)\/*$/.exec(name) ?? [];
        if (!bucket)
            throw new errors/* UserError */.yo(`${(0,errors/* quote */.hD)(name)} is not s3://bucket or s3://bucket/prefix.`);
        this.client = new S3Client(bucket);
        this.prefix = prefix && (0,paths/* assertContained */.Qp)(prefix);
        if (this.client.isAws)
            this.publicUrl = this.client.bucketUrl + (prefix && `/${(0,paths/* urlPath */.Lx)(prefix)}`);
    }
    key(path) {
        return external_node_path_.posix.join(this.prefix, (0,paths/* assertContained */.Qp)(path));
    }
    get(path, consume) {
        return this.client.request({ method: "GET", key: this.key(path) }, (response) => (0,errors/* about */.Cv)(path, () => consume(response)));
    }
    stat(path) {
        return this.client.request({ method: "HEAD", key: this.key(path) }, (response) => response);
    }
    /** Writes only over the version `replaces`, or where nothing is. Gives the new version. */
    put(path, payload, replaces, isImmutable = false) {
        const headers = {
            "content-type": (0,http/* contentType */.IM)(path),
            "cache-control": isImmutable ? "public, max-age=31536000, immutable" : "no-cache",
            "x-amz-meta-sha256": payload.sha256,
            ...(replaces ? { "if-match": replaces } : { "if-none-match": "*" }),
        };
        return this.client.request({ method: "PUT", key: this.key(path), headers, payload }, etagOf);
    }
    async remove(paths) {
        await (0,collections/* mapConcurrently */.X2)(paths, remote_reader/* PARALLEL_REQUESTS */.l, (path) => this.client.request({ method: "DELETE", key: this.key(path) }, etagOf));
    }
    async listed(folder) {
        const prefix = `${this.key(folder)}/`;
        const objects = (await this.client.list(prefix)).filter(({ key }) => !key.endsWith("/"));
        return objects.map(({ key, modified }) => ({ path: `${folder}/${key.slice(prefix.length)}`, modified }));
    }
    async readHead() {
        return ((await this.get(HEAD, async (response) => ({
            etag: etagOf(response),
            journal: (await response.json()),
        }))) ?? {});
    }
    async carryOut(head, atHand = new Map()) {
        const { id, overwrites, deletions } = head.journal;
        const isCurrent = async () => (await this.readHead()).etag === head.etag;
        for (const phase of store/* PHASES */.ZG) {
            const due = overwrites.filter((overwrite) => overwrite.phase === phase);
            await (0,collections/* mapConcurrently */.X2)(due, remote_reader/* PARALLEL_REQUESTS */.l, async ({ path, source, replaces }) => {
                const payload = atHand.get(path) ??
                    (await this.get(source, async (response) => (0,base_payload/* bytesPayload */.aP)(await (0,bytes/* collect */.Fo)(bodyOf(response), limits/* LIMITS */.b1.index))));
                // A source goes only after its journal was carried out.
                if (payload)
                    await this.put(path, payload, replaces);
            });
        }
        if (deletions.length && (await isCurrent()))
            await this.remove(deletions);
        const done = { id, overwrites: [], deletions: [] };
        if (!(await this.put(HEAD, (0,base_payload/* bytesPayload */.aP)(JSON.stringify(done)), head.etag)))
            return;
        const staged = await this.listed(STAGED.slice(0, -1));
        const spent = staged.filter(({ path, modified }) => path.startsWith(STAGED + id) || modified < Date.now() - duration/* DAY */.d_ * 1000);
        await this.remove(spent.map(({ path }) => path));
    }
    /** Whether `path` now holds this content. It may already, from an earlier attempt of ours or a rival's. */
    async upload({ path, payload }) {
        const holdsIt = async () => (await this.stat(path))?.headers.get("x-amz-meta-sha256") === payload.sha256;
        if ((await holdsIt()) || (await this.put(path, payload, undefined, true)) || (await holdsIt()))
            return true;
        // Another tool's copy has no metadata, but an index named by its hash cannot differ.
        return path.endsWith(payload.sha256);
    }
    async commit(base, change) {
        const immutable = change.writes.filter((write) => write.phase === "immutable");
        if ((await (0,collections/* mapConcurrently */.X2)(immutable, remote_reader/* PARALLEL_REQUESTS */.l, (write) => this.upload(write))).includes(false))
            return { landed: false };
        if ((await this.readHead()).etag !== base.etag)
            return { landed: false };
        const id = (0,external_node_crypto_.randomUUID)();
        const mutable = change.writes.filter((write) => write.phase !== "immutable");
        const overwrites = await (0,collections/* mapConcurrently */.X2)(mutable, remote_reader/* PARALLEL_REQUESTS */.l, async ({ path, payload, phase }) => {
            const twin = immutable.find((write) => write.payload.sha256 === payload.sha256);
            const source = twin?.path ?? `${STAGED}${id}/${payload.sha256}`;
            const [before] = await Promise.all([this.stat(path), twin ?? this.put(source, payload, undefined)]);
            return { path, phase, source, replaces: before && etagOf(before) };
        });
        const journal = { id, overwrites, deletions: change.deletions };
        const etag = await this.put(HEAD, (0,base_payload/* bytesPayload */.aP)(JSON.stringify(journal)), base.etag);
        // A refusal can also answer the repeat of a request that did land, so the staged files must outlive the journal.
        if (!etag)
            await this.settle();
        if (etag)
            await this.carryOut({ etag, journal }, new Map(mutable.map(({ path, payload }) => [path, payload])));
        else
            await this.remove(overwrites.map(({ source }) => source).filter((source) => source.startsWith(STAGED)));
        return { landed: Boolean(etag) };
    }
    async settle() {
        for (;;) {
            const head = await this.readHead();
            if (!isPending(head))
                return head;
            await this.carryOut(head);
        }
    }
    async open(purpose) {
        const head = await (purpose === "write" ? this.settle() : this.readHead());
        return {
            ...(0,remote_reader/* remoteReader */.o)({
                read: (path, limit) => this.get(path, (response) => (0,bytes/* collect */.Fo)(bodyOf(response), limit)),
                exists: async (path) => Boolean(await this.stat(path)),
                fetch: (path, limit) => this.get(path, async (response) => {
                    const file = (0,scratch/* scratchPath */.KT)();
                    await (0,http/* saveBody */.mq)(bodyOf(response), file, limit);
                    return file;
                }),
            }),
            list: (folder) => this.listed(folder),
            isDisturbed: async () => isPending(head) || (await this.readHead()).etag !== head.etag,
            commit: (change) => this.commit(head, change),
            close: () => undefined,
        };
    }
}


/***/ })

};
