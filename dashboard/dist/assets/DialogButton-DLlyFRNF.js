import{s,a as n,q as a,$ as i}from"./index-T7cN4ug6.js";function u({dialog:o,...e}){const[r,t]=s(!1);return n(i,{children:[n(a,{...e,onClick:()=>t(!0)}),r&&o(()=>t(!1))]})}export{u as D};
