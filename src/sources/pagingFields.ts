// The fields that APIs put around a page of rows. Names are in lower case and without punctuation.

/** How many rows there are. `0` says that there are none. */
export const countNames = [
  'count',
  'estimatedtotalhits',
  'hydratotalitems',
  'itemcount',
  'nbhits',
  'numberofelements',
  'odatacount',
  'recordcount',
  'resultcount',
  'rowcount',
  'total',
  'totalcount',
  'totaldocs',
  'totalelements',
  'totalentries',
  'totalhits',
  'totalitems',
  'totalrecords',
  'totalresults',
  'totalrows',
  'totalsize',
];

/** Such as `next`, `hasNextPage`, `next_cursor` or `@odata.nextLink`. */
export const nextName = /^(odata|has)?next(page)?(cursor|token|url|link|offset|key)?$/;
export const otherNextNames = ['continuationtoken', 'cursor', 'hasmore', 'hasmorepages'];

/** Such as `previous`, `hasPrevPage` or `prev_page_url`. */
export const previousName = /^(has)?prev(ious)?(page)?(cursor|token|url|link)?$/;

/** Such as `page`, `pageSize`, `current_page` or `last_page_url`. */
export const pageName = /^(current|first|last)?page(no|num|number|index|size|count|url)?$/;

/** Where the page lies in the list, which says nothing of what the list holds. */
export const positionNames = [
  'endcursor',
  'hitsperpage',
  'incompleteresults',
  'itemsperpage',
  'limit',
  'maxresults',
  'nbpages',
  'numpages',
  'offset',
  'pages',
  'pagingcounter',
  'perpage',
  'skip',
  'startat',
  'startcursor',
  'startindex',
  'take',
  'totalpages',
  'typename',
];

/** Only a list's envelope has one of these, and it leaves out the next link when there is no more. */
export const envelopeNames = ['odatacontext', 'odatametadata'];

/** Paging fields may sit one or two levels down, in one of these. */
export const containerNames = [
  'links',
  'meta',
  'metadata',
  'page',
  'pageinfo',
  'pagination',
  'paging',
  'responsemetadata',
];

/** Names that a record could have too. They are paging only beside a field that marks the dialect. */
export const dialects: { marks: string[]; names: string[] }[] = [
  // Spring
  {
    marks: ['pageable', 'numberOfElements'],
    names: ['pageable', 'sort', 'number', 'size', 'first', 'last', 'empty'],
  },
  // FastAPI, MyBatis and others that number their pages
  { marks: ['page', 'pages', 'totalPages', 'total_pages'], names: ['size', 'current'] },
  // Laravel
  { marks: ['per_page'], names: ['from', 'to', 'path', 'links'] },
  // Stripe and OpenAI
  { marks: ['has_more'], names: ['object', 'url', 'firstid', 'lastid'] },
  // Relay, asked for its rows both ways
  { marks: ['nodes'], names: ['edges'] },
  // Spotify and Contentful
  { marks: ['limit'], names: ['href', 'sys'] },
  // Jira
  { marks: ['startAt'], names: ['expand', 'islast', 'self'] },
  // Salesforce
  { marks: ['totalSize'], names: ['done'] },
  // DynamoDB
  { marks: ['Count'], names: ['scannedcount'] },
  // Hydra
  { marks: ['hydra:member', 'member'], names: ['context', 'id', 'type'] },
  // Algolia and Meilisearch
  {
    marks: ['hits'],
    names: ['query', 'params', 'processingtimems', 'exhaustive', 'exhaustivenbhits'],
  },
];
