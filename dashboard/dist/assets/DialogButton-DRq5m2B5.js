import{D as a,b as n,A as r,$ as i}from"./index-BqY8VMeo.js";function u({dialog:o,...e}){const[s,t]=a(!1);return n(i,{children:[n(r,{...e,onClick:()=>t(!0)}),s&&o(()=>t(!1))]})}export{u as D};
