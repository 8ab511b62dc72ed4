const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Overview-DvERW51_.js","assets/Chart-DFLxSBqK.js","assets/Chart-CHgiLZZV.css","assets/RetryButton-AyrvdTy9.js","assets/mutation-COrt-e-N.js","assets/Time-CLCL7Plb.js","assets/texts-BGaev-8V.js","assets/Overview-D4Ag-2Jl.css","assets/Votes-CdU6hT3B.js","assets/FilterChip-x7nhGCPt.js","assets/FigureRows-DH7ha1nU.js","assets/Table-DM8ZE2eA.js","assets/Ledger-CrQFJjqJ.js","assets/Queue-BngKrfGL.js","assets/texts-DQeR_SOD.js","assets/MemberPicker-BrzWD8Wk.js","assets/debounce-Cas6VuMR.js","assets/Form-D0obRLrH.js","assets/MemberPicker-DXb9ZvAy.css","assets/SanctionState-Dqm82N2E.js","assets/texts-Qm0nKoWJ.js","assets/Queue-BiyFYIle.css","assets/Sanctions-YXm5P7ZS.js","assets/Dialog-BS2jSMGu.js","assets/SanctionTable-Ch45tmPE.js","assets/Sanctions-DM5U9-wu.css","assets/Logs-GCqZuhap.js","assets/save-C668S3tr.js","assets/names-DeWxBIHn.js","assets/names-CD2O0PSf.js","assets/Logs-Cq-Uf7bM.css","assets/Members-wvU2JG4J.js","assets/RankBadge-CqOZzuJK.js","assets/texts-CMvjBMzY.js","assets/Library-BDnAtS_g.js","assets/parts-DqJDyyGx.js","assets/rights-JKw-jj0E.js","assets/library-D_YoW_bQ.css","assets/Editor-a7AJgTEU.js","assets/draft-CRD2zSSi.js","assets/WithResource-Bgkisc1T.js","assets/Resource-BplTooN_.js","assets/Quests-Ce6dyO0s.js","assets/goals-Dh4Xs3Bg.js","assets/parts-B__skofD.js","assets/parts-CgxXJId2.css","assets/Leaderboard-e7zq0IWq.js","assets/Member-Do4kcAXO.js","assets/Record-DapZgAN1.js","assets/Summon-BM0p6DoC.js","assets/DialogButton-DRq5m2B5.js","assets/Sponsor-CobAJv3b.js","assets/Village-CACW1OOA.js","assets/texts-DWhNzoFt.js","assets/Village-CsixsZOk.css","assets/Hearings-D6rWQSvu.js","assets/parts-Dz5FEgLr.js","assets/Hearing-DDv0Zuns.js","assets/Hearing-DS6DcMry.css","assets/MySanctions-B_gLPa2G.js","assets/MyData-DV3eLhaX.js","assets/MyData-C_tSZSd7.css","assets/Settings-3_3KkKNJ.js","assets/Settings-DPMN9oAv.css","assets/Bot-BuUHfqth.js","assets/Explorer-pfSZtqgG.js","assets/Explorer-DrTQ3WH1.css"])))=>i.map(i=>d[i]);
var M,Ot,ne,rt,Be,Vt,Ne,qt,lt,at,Bt,Ge=Symbol.for("pv"),He={},Ue=[],Sn=/^m(i|n|o|s|text|space)$/,Ht=Array.isArray,Ut=Ue.slice,ue=Object.assign;function ce(e){e&&e.parentNode&&e.remove()}function Oe(e,t,n,r,a){var o={type:e,props:t,key:n,ref:r,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Ge,__v:a||++Ot,__i:-1,__u:0};return!a&&M.vnode&&M.vnode(o),o}function ee(e){return e.children}function Ve(e,t){this.props=e,this.context=t,this.__g=0}function de(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&de(e.__,e.__i+1)}function ot(e){(8&e.__g||(e.__g|=8,ne.push(e),Be++))&&rt==M.debounceRendering||((rt=M.debounceRendering)||queueMicrotask)(Ft)}function Ft(){try{for(var e,t,n,r,a,o,c,u=1;ne.length;)if(M.__k&&M.__k(),ne.length>u&&ne.sort(Vt),e=ne.shift(),u=ne.length,e&&8&e.__g&&(a=e.__P)&&(r=(t=e.__v).__e,o=[],c=[],(n=ue({constructor:Ge},t)).__v=t.__v+1,M.vnode&&M.vnode(n),mt(a,n,t,e.__n,a.namespaceURI,32&t.__u?[r]:null,o,r||de(t),32&t.__u,c),n.__v=t.__v,n.__.__k[n.__i]=n,zt(o,n,c),t.__=t.__e=null,n.__e!=r))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(m){return m&&(n.__e=m.__e)})}finally{(Be=ne.length)&&(rt||queueMicrotask)(Ft)}}function Qt(e,t,n,r,a,o,c,u,m,f,l){var h,g,d,p,D,I,R,y=r.__k||Ue;for(Ht(t)||(t=[t]),m=$n(n,t,y,m,I=t.length),h=0;h<I;h++)(d=n.__k[h])!=null&&(g=~d.__i&&y[d.__i]||He,d.__i=h,R=mt(e,d,g,a,o,c,u,m,f,l),p=d.__e,(g.ref!=d.ref||8&g.__u)&&(g.ref&&gt(g.ref,null,d,g),d.ref&&l.push(d.ref,d.__c||p,d)),D=D||p,!(4&d.__u)||d.__v&&m&&m==g.__e&&typeof d.type=="function"?typeof d.type=="function"&&R!==void 0?m=R:p&&(m=p.nextSibling):m=Wt(d,m,e,!g.__v),g.__&&(g.__=g.__e=null),d.__u&=-21);return n.__e=D,m}function $n(e,t,n,r,a){var o,c,u,m,f,l,h,g,d,p=n.length,D=p,I=0,R=0,y=e.__k=Array(a);for(o=0;o<a;o++)(c=t[o])!=null&&typeof c!="boolean"&&typeof c!="function"?(typeof c!="object"||c.constructor===String?c=y[o]=Oe(null,c):Ht(c)?c=y[o]=Oe(ee,{children:c}):c.constructor===Ge&&c.__b?c=y[o]=Oe(c.type,c.props,c.key,c.ref,c.__v):y[o]=c,m=o+I,c.__=e,c.__b=e.__b+1,u=null,~(f=c.__i=In(c,n,m,D))&&(D--,(u=n[f])&&(u.__u|=2)),u&&u.__v?(c.__u|=16,f==m-1?I--:f==m+1?I++:f!=m&&(f>m?I--:I++,R=1)):(~f||(a>p?I--:a<p&&I++),typeof c.type!="function"&&(c.__u|=4))):y[o]=null;if(R){for(l=[],h=[],o=0;o<a;o++)if((c=y[o])&&16&c.__u){for(I=0,g=l.length;I<g;)l[d=I+g>>1]<c.__i?I=d+1:g=d;l[I]=c.__i,h[o]=I+1}for(I=l.length;o--;)h[o]&&(h[o]==I?I--:y[o].__u|=4)}if(D)for(o=0;o<p;o++)!(u=n[o])||2&u.__u||(u.__e==r&&(r=de(u)),ft(u,u));return r}function Wt(e,t,n,r){var a,o,c,u,m;if(typeof e.type=="function"){if(e.props.__P)return t;if(a=e.__k)for(o=0;o<a.length;o++)(c=a[o])&&(c.__=e,t=Wt(c,t,n,!1));return t}for(t&&!t.parentNode&&(t=de(e))&&!t.parentNode&&(t=null),u=e.__e,m=t;m&&m.nodeType==8;)m=m.nextSibling;for(u!=m&&(!r&&n.moveBefore&&u.parentNode?n.moveBefore(u,t):n.insertBefore(u,t||null)),t=u;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function In(e,t,n,r){var a,o=e.key,c=e.type,u=t[n],m=u&&!(2&u.__u);if(u===null&&o==null||m&&o==u.key&&c==u.type)return n;if(r>(m?1:0)){for(a=n-1;a>=0;a--)if((u=t[a])&&!(2&u.__u)&&o==u.key&&c==u.type)return a;for(a=n+1;a<t.length;a++)if((u=t[a])&&!(2&u.__u)&&o==u.key&&c==u.type)return a}return-1}function Rt(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function Te(e,t,n,r,a){var o,c;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof r=="string"&&(e.style.cssText=r=""),r)for(t in r)n&&t in n||Rt(e.style,t);if(n)for(t in n)r&&n[t]===r[t]||Rt(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof r=="function"||(c=at[t]||(at[t]=Mn(t)),(e.__a||(e.__a={}))[t]=lt,o=t!=(t=t.replace(qt,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,c,o):e.removeEventListener(t,c,o));else{if(a=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function Mn(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[Ne]==null)t[Ne]=lt++;else if(t[Ne]<this.__a[e])return;return n(M.event?M.event(t):t)}}}function mt(e,t,n,r,a,o,c,u,m,f){var l,h,g,d,p,D,I,R,y,w,k,W,j,oe,q,ie,z,J,H=t.type;if(t.constructor!==Ge)return null;128&n.__u&&(m=32&n.__u,l=n.__c.__z)&&(t.__u|=m,h=o=[],l.nodeType==8?u=qe(l,o):o.push(l),u=o[0]||u),(l=M.__b)&&l(t);e:if(typeof H=="function"){g=c.length;try{if(R=t.props,y=(l=H.prototype)&&l.render,w=(l=H.contextType)&&r[l.__c],k=l?w?w.props.value:l.__:r,(d=n.__c)?(t.__c=d,2&d.__g&&(d.__g|=1)):(y?t.__c=d=new H(R,k):(t.__c=d=new Ve(R,k),d.constructor=H,d.render=Cn),w&&w.sub(d),d.state||(d.state={}),d.__n=r,d.__g|=8,d.__h=[],d.__k=[]),y&&(d.__s||(d.__s=d.state),H.getDerivedStateFromProps&&(d.__s==d.state&&(d.__s=ue({},d.__s)),ue(d.__s,H.getDerivedStateFromProps(R,d.__s)))),p=d.props,D=d.state,d.__v=t,n.__c){if(R!==p&&y&&!H.getDerivedStateFromProps&&d.componentWillReceiveProps&&d.componentWillReceiveProps(R,k),t.__v==n.__v&&!(8&d.__g)||!(4&d.__g)&&d.shouldComponentUpdate&&d.shouldComponentUpdate(R,d.__s,k)===!1){t.__v!=n.__v&&(d.props=R,d.state=d.__s,d.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(O){O&&(O.__=t)}),Ue.push.apply(d.__h,d.__k),d.__k=[],d.__h.length&&c.push(d),u=de(n);break e}d.componentWillUpdate&&d.componentWillUpdate(R,d.__s,k),y&&d.componentDidUpdate&&d.__h.push(function(){d.componentDidUpdate(p,D,I)})}else y&&!H.getDerivedStateFromProps&&d.componentWillMount&&d.componentWillMount(),y&&d.componentDidMount&&d.__h.push(d.componentDidMount);d.context=k,d.props=R,d.__P=e,d.__g&=-5,W=M.__r,j=y?1:25;do d.__g&=-9,W&&W(t),l=d.render(d.props,d.state=d.__s,d.context);while(8&d.__g&&--j);y&&(Ue.push.apply(d.__h,d.__k),d.__k=[]),d.state=d.__s,d.getChildContext&&(r=ue({},r,d.getChildContext())),y&&n.__c&&d.getSnapshotBeforeUpdate&&(I=d.getSnapshotBeforeUpdate(p,D)),oe=l&&l.type===ee&&l.key==null?l.props.children:l,R.__P&&(l=u,a=(e=R.__P).namespaceURI,m=o=null,n.props&&n.props.__P!=e&&(n.__k.some(function(O){O&&ft(O,O)}),n.__k=null),u=n.__k&&de(n,0)),u=Qt(e,oe,t,n,r,a,o,c,u,m,f),R.__P&&(t.__e=null,u=l),t.__u&=-161,h&&h.some(ce),d.__h.length&&c.push(d),1&d.__g&&(d.__g&=-4)}catch(O){if(c.length=g,t.__v=null,m||o)if(O&&O.then){if(t.__u|=128|m,o){for(~(z=o.indexOf(u||void 0))||(z=o.length);(J=o[z-1])&&J.nodeType==8;)z--;for(;z<o.length;z++)if(J=o[z])if(o[z]=null,q){if(J==ie)break}else{if(J.nodeType!=8)break;J.data.startsWith("$s")&&(ie=qe(q=J))}}if(!q){for(;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;q=u}(l=qe(q=t.__c.__z||(t.__c.__z=q)))?(t.__e=q,u=l):t.__e=u,u=u&&u.nextSibling}else o&&o.some(ce);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(b){b&&(b.__=t)}),O&&O.then||jt(t),(l=n.__c)&&l.__v!=t&&((t.__c=l).__v=t),M.__e(O,t,n)}}else u=t.__e=kn(n.__e,t,n,r,a,o,c,m,f,e);return(l=M.diffed)&&l(t),u}function qe(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function jt(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(jt))}function zt(e,t,n){for(var r=0;r<n.length;)gt(n[r++],n[r++],n[r++]);M.__c&&M.__c(t,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(o){o.call(a)})}catch(o){M.__e(o,a.__v)}})}function kn(e,t,n,r,a,o,c,u,m,f){var l,h,g,d,p,D,I,R,y=n.props||He,w=t.props,k=t.type;if(k=="svg"?a="http://www.w3.org/2000/svg":k=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),o){for(l=0;l<o.length;l++)if((p=o[l])&&(k?p.localName==k:p.nodeType==3)){e=p,o[l]=null;break}}if(!e){if(R=f.ownerDocument||document,!k)return R.createTextNode(w);e=R.createElementNS(a,k,w.is?w:f),u&&(M.__m&&M.__m(t,o),u=!1),o=null}if(k){if(f=k=="template"&&e.content||e,o=k=="textarea"&&w.defaultValue!=null?null:o&&Ut.call(f.childNodes),!u&&o)for(y={},l=0;l<e.attributes.length;l++)y[(p=e.attributes[l]).name]=p.value;for(l in y)p=y[l],l=="dangerouslySetInnerHTML"?g=p:l=="children"||l in w||l=="value"&&"defaultValue"in w||l=="checked"&&"defaultChecked"in w||Te(e,l,null,p,a);for(l in w)p=w[l],l=="children"?d=p:l=="dangerouslySetInnerHTML"?h=p:l=="value"?D=p:l=="checked"?I=p:u&&typeof p!="function"||y[l]===p||Te(e,l,p,y[l],a);h?(u||g&&(h.__html==g.__html||h.__html==e.innerHTML)||(e.innerHTML=h.__html),t.__k=[]):(g&&(e.textContent=""),(k=="foreignObject"||a=="http://www.w3.org/1998/Math/MathML"&&Sn.test(k))&&(a="http://www.w3.org/1999/xhtml"),Qt(f,d,t,n,r,a,o,c,o?o[0]:n.__k&&de(n,0),u,m),o&&o.some(ce)),u&&k!="textarea"||(l="value",k=="progress"&&D==null?e.removeAttribute(l):D==null||D===e[l]&&(k!="progress"||D)||Te(e,l,D,y[l],a),l="checked",I!=null&&I!=e[l]&&Te(e,l,I,y[l],a))}else y===w||u&&e.data==w||(e.data=w);return e}function gt(e,t,n,r){try{typeof e=="function"?t?t.__x=e(t)||1:r&&(r=r.__c||r.__e)&&(t=r.__x)&&(r.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(a){M.__e(a,n)}}function ft(e,t,n){var r,a,o,c;if(M.unmount&&M.unmount(e),!(r=e.ref)||r.current&&r.current!=e.__e||gt(r,null,t,e),r=e.__c){if(r.componentWillUnmount)try{r.componentWillUnmount()}catch(u){M.__e(u,t)}r.__P=r.__n=null}if(r=e.__k)for(c=0;c<r.length;c++)r[c]&&ft(r[c],t,typeof e.type!="function"||n&&!e.props.__P);n||((r=e.__c)&&(r=r.__z)&&(a=qe(r,o=[]))&&(r==e.__e&&o.some(ce),ce(a),ce(r)),ce(e.__e)),e.__e=e.__c=e.__=null}function Cn(e,t,n){return this.constructor(e,n)}function En(e,t){var n,r,a,o;M.__&&M.__(e,t),t.nodeType==9&&(t=t.documentElement),r=(n=e&&32&e.__u)?null:t.__k,t.__k=Oe(ee,{children:[e]}),a=[],o=[],mt(t,t.__k,r||He,He,t.namespaceURI,r?null:t.firstChild?Ut.call(t.childNodes):null,a,r?r.__e:t.firstChild,n,o),zt(a,t.__k,o),t.__k.props.children=null}function Gt(e){function t(n){var r,a;return this.getChildContext||(r=new Set,(a={})[t.__c]=this,this.getChildContext=function(){return a},this.shouldComponentUpdate=function(o){this.props.value!=o.value&&r.forEach(function(c){c.__g|=4,ot(c)})},this.sub=function(o){r.add(o);var c=o.componentWillUnmount;o.componentWillUnmount=function(){r.delete(o),c&&c.call(o)}}),n.children}return t.__c="__cC"+Bt++,t.__=e,t.Provider=(t.Consumer=function(n,r){return n.children(r)}).contextType=t,t}M={__e:function(e,t,n,r){for(var a,o,c;t=t.__;)if((a=t.__c)&&(t=a.__v)&&!(1&a.__g)){a.__g|=4;try{if((c=(o=a.constructor)&&o.getDerivedStateFromError)&&a.setState(o.getDerivedStateFromError(e)),a.componentDidCatch&&(a.componentDidCatch(e,r||{}),c=1),c&&8&a.__g)return void(a.__g|=2)}catch(u){e=u}}throw Be=0,e}},Ot=0,Ve.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=ue({},this.state)),typeof e=="function"&&(e=e(ue({},n),this.props)),e&&(ue(n,e),this.__v&&(t&&this.__k.push(t),ot(this)))},Ve.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),ot(this))},Ve.prototype.render=ee,ne=[],Be=0,Vt=function(e,t){return e.__v.__b-t.__v.__b},Ne=Symbol(),qt=/(PointerCapture)$|Capture$/i,lt=0,at={},Bt=0;var Pn=Symbol.for("pv"),An=0;function s(e,t,n,r,a,o){t||(t={});var c,u,m=t;if("ref"in m&&typeof e!="function")for(u in m={},t)u=="ref"?c=t[u]:m[u]=t[u];var f={type:e,props:m,key:n,ref:c,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Pn,__v:--An,__i:-1,__u:0};return M.vnode&&M.vnode(f),f}var Xt,L,St,it=Object.is,Se=0,Jt=[],Fe=[],T=M,$t=T.__r,It=T.diffed,Mt=T.__c,kt=T.unmount;function fe(e){var t=Xt++;T.__h&&T.__h(L,t,Se||e),Se=0;var n=L.__H||(L.__H={__:[],__h:[]});return n.__[t]||(n.__[t]={})}function G(e){return Se=1,Tn(en,e)}function Tn(e,t,n){var r,a=fe(2);return a.t=e,a.__c||(a.__=[en(void 0,t),function(o){var c=(a.__N||a.__)[0],u=a.t(c,o);it(c,u)||(a.__N=[u,a.__[1]],a.__c.setState({}))}],a.__c=L,L.__f||(L.__f=!0,L.shouldComponentUpdate=(r=L.shouldComponentUpdate,function(o,c,u){var m=this.__H;if(!m)return!0;var f=!1,l=this.props!=o;if(m.__.some(function(g){g.__N&&(f=!0,it(g.__[0],g.__N[0])||(l=!0))}),r){var h=r.call(this,o,c,u);return f?h||l:h}return!f||l}))),a.__}function Q(e,t){var n=fe(3);!T.__s&&pt(n.__H,t)&&(n.__P=!0,n.__=e,n.u=t,L.__H.__h.push(n))}function Ln(e,t){var n=fe(4);!T.__s&&pt(n.__H,t)&&(n.__P=!1,n.__=e,n.u=t,L.__h.push(n))}function le(e){return Se=5,Kt(function(){return{current:e}},[])}function Kt(e,t){var n=fe(7);return pt(n.__H,t)&&(n.__=e(),n.__H=t),n.__}function xn(e,t){return Se=8,Kt(function(){return e},t)}function Yt(e){var t=L.context[e.__c],n=fe(9);return n.c=e,t?(n.__==null&&(n.__=!0,t.sub(L)),t.props.value):e.__}function Nn(e){var t=fe(10),n=G();return t.__=e,L.componentDidCatch||(L.componentDidCatch=function(r,a){t.__&&t.__(r,a),n[1](r)}),[n[0],function(){return n[1]()}]}function On(){for(var e=fe(11),t=L.__v;!e.__;){var n=t.__c||t,r=n.__m||!t.__&&(n.__m=["P0",0]);r&&(e.__=r[0]+"-"+r[1]++),t=t.__}return e.__}function Zt(e){for(var t,n=[],r=function(){try{Re(t)}catch(a){e?T.__e(a,{__:(t=t.__P)&&t.__v}):(t.__c=function(){throw a},n.push(t))}};t=Fe.shift();)r();Fe=n}function Vn(){var e;do for(Zt(1);e=Jt.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Re),t.__h.some(st),t.__h=[]}catch(n){t.__h=[],T.__e(n,e.__v)}}while(Fe.length)}T.__k=Zt,T.__r=function(e){$t&&$t(e);var t=e.__c,n=t.__H;n&&(L==t?t.__h=[]:(n.__h.some(Re),n.__h.some(st)),n.__h=[],n.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})),L=t,Xt=0},T.diffed=function(e){It&&It(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&Et(Jt.push(t)),t.__H.__.some(function(n){n.u&&(n.__H=n.u)})),L=null},T.__c=function(e,t){t.some(function(n){try{n.__h.some(Re),n.__h=n.__h.filter(function(r){return!r.__||st(r)})}catch(r){n.__h=[function(){throw r}]}}),Mt&&Mt(e,t)},T.unmount=function(e){kt&&kt(e);var t,n,r=e.__c;r&&r.__H&&(r.__H.__.some(function(a){try{if(a.__P&&a.__c){if(n===void 0){for(n=e.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}a.__P=n,Et(Fe.push(a))}else Re(a)}catch(o){t=o}}),r.__H=void 0,t&&T.__e(t,r.__v))};var Ct=typeof requestAnimationFrame=="function";function qn(e){var t=function(){clearTimeout(n),Ct&&cancelAnimationFrame(r),setTimeout(e)},n=setTimeout(t,35),r=Ct&&requestAnimationFrame(t)}function Et(e){e!=1&&St==T.requestAnimationFrame||((St=T.requestAnimationFrame)||qn)(Vn)}function Re(e){var t=e.__c;typeof t=="function"&&(e.__c=void 0,t())}function st(e){e.__c=e.__()}function pt(e,t){return!e||e.length!=t.length||t.some(function(n,r){return!it(n,e[r])})}function en(e,t){return typeof t=="function"?t(e):t}class i extends String{__apiType;value;__meta__;constructor(t,n){super(t),this.value=t,this.__meta__=n}toString(){return this.value}}new i(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:"Paging"});new i(`
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}
    `,{fragmentName:"BotHealth"});new i(`
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
    `,{fragmentName:"MemberRef"});new i(`
    fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  createdAt
  category {
    name
  }
  resource {
    id
    title
  }
  member {
    ...MemberRef
  }
  case {
    id
    number
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"BotWork"});new i(`
    fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"HearingRow"});new i(`
    fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  summoner @include(if: $staff) {
    ...MemberRef
  }
  article {
    text
  }
  member {
    villageRecord {
      limitations
      limitationsNeeded
      recentInterdictions
      interdictionsNeeded
      months
    }
  }
  ruling {
    kind
    days
    rank
    reason
    spaces {
      id
      name
    }
  }
  sanction {
    state
    endsAt
    liftCause
  }
  timeline {
    kind
    bySilence
    at
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}`,{fragmentName:"HearingWhole"});new i(`
    fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
    `,{fragmentName:"LibraryFile"});new i(`
    fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryCard"});new i(`
    fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryDetail"});new i(`
    fragment LibraryVersion on ResourceVersion {
  number
  title
  description
  link
  categoryName
  tagNames
  createdAt
  editor {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`,{fragmentName:"LibraryVersion"});new i(`
    fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"LogLine"});new i(`
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}
    `,{fragmentName:"PrivacyKept"});new i(`
    fragment PrivacyHeld on PersonalData {
  archivePath
  resources
  votes
  delay
  kept {
    ...PrivacyKept
  }
  pendingErasure {
    dueAt
    deleteResources
  }
}
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}`,{fragmentName:"PrivacyHeld"});new i(`
    fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
    `,{fragmentName:"QueueCaseRow"});new i(`
    fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"QueuePerson"});new i(`
    fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  host {
    ...MemberRef
  }
  targetRemoved
  reason
  decidedBy {
    ...MemberRef
  }
  author {
    ...QueuePerson
  }
  resource {
    id
    description
    link
    url
    status
    version
    usefulCount
    uselessCount
    category {
      name
    }
    tags {
      name
    }
    files {
      id
      name
      size
      path
      contentType
    }
  }
  message {
    url
    authorDiscordID
    fileNames
  }
  evidence {
    voteCount
    resourceCount
    from
    until
    target {
      ...MemberRef
    }
    suspects {
      member {
        ...MemberRef
      }
      accountCreatedAt
      inCase
      inAll
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}`,{fragmentName:"QueueCase"});new i(`
    fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"QueueAppealRow"});new i(`
    fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"SanctionRow"});new i(`
    fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`,{fragmentName:"QueueAppeal"});new i(`
    fragment RewardsQuest on QuestProgress {
  value
  completed
  endsAt
  quest {
    id
    name
    period
    measure
    target
    xp
  }
}
    `,{fragmentName:"RewardsQuest"});new i(`
    fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  grade {
    name
  }
  podium {
    place
    season
  }
}
    `,{fragmentName:"RewardsLevel"});new i(`
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
    `,{fragmentName:"RewardsBadge"});new i(`
    fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}`,{fragmentName:"RewardsEarned"});new i(`
    fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"RewardsStanding"});new i(`
    fragment SanctionWarnings on Warnings {
  ladder {
    key
    name
    lifts
  }
  member {
    ...MemberRef
  }
  count
  lastWarnedAt
  next {
    kind
    minutes
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"SanctionWarnings"});new i(`
    fragment SanctionOwn on Sanction {
  hearing {
    id
  }
  id
  kind
  minutes
  state
  reason
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    status
    text
    answer
    createdAt
  }
}
    `,{fragmentName:"SanctionOwn"});new i(`
    fragment SettingsImportReport on ImportReport {
  imported
  addedCount
  unchangedCount
  noteCount
  problemCount
  added {
    line
    text
  }
  notes {
    line
    text
  }
  problems {
    line
    text
  }
}
    `,{fragmentName:"SettingsImportReport"});new i(`
    fragment SettingsTag on Tag {
  id
  name
  resourceCount
  category {
    id
    name
  }
}
    `,{fragmentName:"SettingsTag"});new i(`
    fragment SettingsQuest on Quest {
  id
  name
  french: name(locale: FR)
  english: name(locale: EN)
  period
  measure
  target
  xp
  defaultTarget
  defaultXP
  enabled
}
    `,{fragmentName:"SettingsQuest"});new i(`
    fragment VillageSpace on Space {
  id
  name
  district
  purpose
  readRank
  writeRank
  channelID
  closed
  viewerAccess
}
    `,{fragmentName:"VillageSpace"});new i(`
    fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  host {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"VillageHouse"});new i(`
    fragment VillageMotion on Motion {
  id
  text
  status
  viewerCanVote
  closesAt
  createdAt
  proposer {
    ...MemberRef
  }
  ballots {
    inFavour
    tieBreak
    voter {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"VillageMotion"});const Bn=new i(`
    query SignedIn {
  server {
    discordSignIn
  }
  account {
    discordID
    memberships {
      guildID
      name
      rank
    }
  }
}
    `),Hn=new i(`
    query Session {
  community {
    isVillage
  }
  viewer {
    rank
    maySanction
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Un=new i(`
    subscription LiveStats {
  stats {
    resourcesShared
    votes
    reportsOpen
    reportsHandled
    activeMembers
    xpGiven
    sanctionsRunning
    sanctionsFailed
    casesOpen
    oldestCaseAt
    appealsOpen
    bot {
      ...BotHealth
    }
  }
}
    fragment BotHealth on BotStatus {
  desired
  state
  latencyMs
  seenAt
  missingPermissions
  readsMessages
  backlog
  failed
  undelivered
}`),xr=new i(`
    query StaffMemberSearch($search: String!) {
  members(search: $search, first: 6) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Nr=new i(`
    query StaffMemberByID($discordID: Snowflake!) {
  member(discordID: $discordID) {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Or=new i(`
    query BotActions($state: ActionState!, $first: Int, $after: Cursor) {
  actions(state: $state, first: $first, after: $after) {
    edges {
      node {
        ...BotWork
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  createdAt
  category {
    name
  }
  resource {
    id
    title
  }
  member {
    ...MemberRef
  }
  case {
    id
    number
  }
}`),Vr=new i(`
    mutation BotRetry($id: ID!) {
  retryAction(id: $id) {
    id
  }
}
    `),qr=new i(`
    mutation BotControl($action: BotAction!) {
  controlBot(action: $action) {
    desired
  }
}
    `),Br=new i(`
    query HearingList($closed: Boolean, $discordID: Snowflake, $after: Cursor) {
  hearings(closed: $closed, discordID: $discordID, after: $after) {
    edges {
      node {
        ...HearingRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}`),Hr=new i(`
    query HearingByID($id: ID!, $staff: Boolean!) {
  node(id: $id) {
    __typename
    ...HearingWhole
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment HearingRow on Hearing {
  id
  stage
  deadline
  ground
  createdAt
  member {
    ...MemberRef
  }
  article {
    number
    title
  }
}
fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  summoner @include(if: $staff) {
    ...MemberRef
  }
  article {
    text
  }
  member {
    villageRecord {
      limitations
      limitationsNeeded
      recentInterdictions
      interdictionsNeeded
      months
    }
  }
  ruling {
    kind
    days
    rank
    reason
    spaces {
      id
      name
    }
  }
  sanction {
    state
    endsAt
    liftCause
  }
  timeline {
    kind
    bySilence
    at
  }
}`),Ur=new i(`
    query HearingRecord($discordID: Snowflake!) {
  member(discordID: $discordID) {
    codeAcceptedAt
    newcomerMessages
    house {
      name
    }
    villageRecord {
      limitations
      limitationsNeeded
      recentInterdictions
      interdictionsNeeded
      months
      allowed
    }
  }
}
    `),Fr=new i(`
    mutation HearingSummon($input: SummonInput!) {
  summon(input: $input) {
    id
  }
}
    `),Qr=new i(`
    mutation HearingAcknowledge($id: ID!, $stage: HearingStage!) {
  acknowledgeHearing(id: $id, stage: $stage) {
    id
  }
}
    `),Wr=new i(`
    mutation HearingDefend($id: ID!, $text: String!) {
  defend(id: $id, text: $text) {
    id
  }
}
    `),jr=new i(`
    mutation HearingDecide($id: ID!, $input: RulingInput!) {
  decideHearing(id: $id, input: $input) {
    id
  }
}
    `),zr=new i(`
    mutation HearingCarryOut($id: ID!, $banish: Boolean!) {
  carryOutHearing(id: $id, banish: $banish) {
    id
  }
}
    `),Gr=new i(`
    query LibraryResources($search: String, $where: ResourceFilter, $orderBy: ResourceOrder!, $after: Cursor) {
  resources(
    search: $search
    where: $where
    orderBy: $orderBy
    first: 24
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...LibraryCard
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}`),Fn=new i(`
    query LibraryCategories {
  categories {
    id
    name
    description
    writeRank
    archived
  }
}
    `),Xr=new i(`
    query LibraryTags($categoryID: ID) {
  tags(categoryID: $categoryID, first: 30) {
    edges {
      node {
        name
        resourceCount
      }
    }
  }
}
    `),Jr=new i(`
    query LibraryAuthor($discordID: Snowflake!) {
  member(discordID: $discordID) {
    name
  }
}
    `),Kr=new i(`
    query LibraryResource($id: ID!, $staff: Boolean!) {
  node(id: $id) {
    __typename
    ... on Resource {
      ...LibraryDetail
      openCase @include(if: $staff) {
        id
        number
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LibraryCard on Resource {
  id
  title
  description
  url
  status
  createdAt
  usefulCount
  uselessCount
  viewerVote
  category {
    id
    name
    writeRank
  }
  tags {
    id
    name
  }
  author {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
}`),Yr=new i(`
    query LibraryVersions($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Resource {
      versions(after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        edges {
          node {
            ...LibraryVersion
          }
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
fragment LibraryVersion on ResourceVersion {
  number
  title
  description
  link
  categoryName
  tagNames
  createdAt
  editor {
    ...MemberRef
  }
  files {
    ...LibraryFile
  }
}`),Zr=new i(`
    query LibraryVoters($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Resource {
      votes(after: $after) {
        totalCount
        pageInfo {
          ...Paging
        }
        edges {
          node {
            value
            voided
            castAt
            voter {
              ...MemberRef
            }
          }
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),ea=new i(`
    query LibraryReportCategories {
  reportCategories {
    id
    name
  }
}
    `),ta=new i(`
    mutation LibraryShare($input: ShareResourceInput!) {
  shareResource(input: $input) {
    id
  }
}
    `),na=new i(`
    mutation LibraryUpdate($id: ID!, $input: UpdateResourceInput!) {
  updateResource(id: $id, input: $input) {
    id
  }
}
    `),ra=new i(`
    mutation LibraryDelete($id: ID!, $reason: String) {
  deleteResource(id: $id, reason: $reason) {
    id
  }
}
    `),aa=new i(`
    mutation LibraryRestore($id: ID!) {
  restoreResource(id: $id) {
    id
  }
}
    `),oa=new i(`
    mutation LibraryMarkObsolete($id: ID!) {
  markObsolete(id: $id) {
    id
  }
}
    `),ia=new i(`
    mutation LibraryClearObsolete($id: ID!) {
  clearObsolete(id: $id) {
    id
  }
}
    `),sa=new i(`
    mutation LibraryVote($id: ID!, $value: VoteValue) {
  vote(resourceID: $id, value: $value) {
    id
  }
}
    `),ca=new i(`
    mutation LibraryReport($input: ReportResourceInput!) {
  reportResource(input: $input) {
    id
  }
}
    `),ua=new i(`
    mutation LibraryRuleAbusive($id: ID!, $voterDiscordID: Snowflake!, $reason: String) {
  ruleVoteAbusive(
    resourceID: $id
    voterDiscordID: $voterDiscordID
    reason: $reason
  ) {
    id
  }
}
    `),da=new i(`
    query LogLines($where: EventFilter, $first: Int, $after: Cursor) {
  events(where: $where, first: $first, after: $after) {
    edges {
      node {
        ...LogLine
      }
    }
    pageInfo {
      ...Paging
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
  }
}`),la=new i(`
    query LogTargetName($targetID: ID!) {
  events(where: {targetID: $targetID}, first: 1) {
    edges {
      node {
        targetName
      }
    }
  }
}
    `),ma=new i(`
    subscription LogTail($where: EventFilter, $afterID: ID) {
  eventRecorded(where: $where, afterID: $afterID) {
    ...LogLine
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment LogLine on Event {
  id
  kind
  actor {
    ...MemberRef
  }
  targetID
  targetName
  before
  after
  reason
  createdAt
  target {
    __typename
    ... on Member {
      discordID
      anonymous
    }
  }
}`),ga=new i(`
    query MembersList($search: String, $rank: Rank, $activeSince: Time, $after: Cursor) {
  members(search: $search, rank: $rank, activeSince: $activeSince, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...MemberRef
        rank
        level
        xp
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),fa=new i(`
    query MemberProfile($discordID: Snowflake!, $staff: Boolean!, $sanctioner: Boolean!) {
  member(discordID: $discordID) {
    ...MemberRef
    ...RewardsLevel
    rank
    badges {
      ...RewardsEarned
    }
    present @include(if: $sanctioner)
    record @include(if: $staff) {
      resourcesShared
      resourcesRemoved
      casesUpheld
      cautions
      reportsUpheld
      reportsDismissed
      reportsUnjustified
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  grade {
    name
  }
  podium {
    place
    season
  }
}
fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}`),pa=new i(`
    query MemberLedger($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    ledger(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          amount
          reason
          label
          createdAt
          resource {
            id
            title
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),ha=new i(`
    query MemberReports($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    reports(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          id
          comment
          outcome
          createdAt
          category {
            name
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),_a=new i(`
    query MemberCases($discordID: Snowflake!, $decided: Boolean!, $after: Cursor) {
  cases(aboutDiscordID: $discordID, decided: $decided, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        number
        kind
        verdict
        createdAt
        resource {
          title
        }
        tallies {
          count
          category {
            name
          }
        }
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),ya=new i(`
    query MemberWarnings($discordID: Snowflake!) {
  member(discordID: $discordID) {
    warnings {
      count
      ladder {
        key
        name
      }
      next {
        kind
        minutes
      }
    }
  }
}
    `),ba=new i(`
    query MemberSanctions($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    sanctions(after: $after) {
      totalCount
      pageInfo {
        ...Paging
      }
      edges {
        node {
          ...SanctionRow
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),wa=new i(`
    mutation MemberAdjustXp($discordID: Snowflake!, $amount: Int!, $reason: String!) {
  adjustXP(discordID: $discordID, amount: $amount, reason: $reason) {
    id
  }
}
    `),va=new i(`
    mutation MemberSetRank($discordID: Snowflake!, $rank: Rank!) {
  setRank(discordID: $discordID, rank: $rank) {
    id
  }
}
    `),Da=new i(`
    query OverviewTrends($days: Int!) {
  trends(days: $days) {
    figure
    since
    total
    days {
      day
      count
    }
  }
}
    `),Ra=new i(`
    query OverviewWeek {
  trends(days: 7) {
    since
  }
}
    `),Sa=new i(`
    query OverviewVotes($since: Time, $after: Cursor) {
  votes(since: $since, after: $after) {
    edges {
      node {
        voter {
          ...MemberRef
        }
        value
        castAt
        resource {
          id
          title
        }
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),$a=new i(`
    query OverviewLedger($since: Time, $after: Cursor) {
  ledger(since: $since, after: $after) {
    edges {
      node {
        member {
          ...MemberRef
        }
        amount
        reason
        label
        createdAt
        resource {
          id
          title
        }
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Ia=new i(`
    query PrivacyData {
  personalData {
    ...PrivacyHeld
  }
}
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}
fragment PrivacyHeld on PersonalData {
  archivePath
  resources
  votes
  delay
  kept {
    ...PrivacyKept
  }
  pendingErasure {
    dueAt
    deleteResources
  }
}`),Ma=new i(`
    mutation PrivacyErase($input: ErasePersonalDataInput!) {
  erasePersonalData(input: $input) {
    pending {
      dueAt
    }
    kept {
      ...PrivacyKept
    }
  }
}
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}`),ka=new i(`
    mutation PrivacyCancel {
  cancelErasure
}
    `),Ca=new i(`
    query QueueCases($decided: Boolean!, $about: Snowflake, $since: Time, $after: Cursor) {
  cases(decided: $decided, aboutDiscordID: $about, since: $since, after: $after) {
    edges {
      node {
        ...QueueCaseRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}`),Ea=new i(`
    query QueueCase($id: ID!) {
  node(id: $id) {
    __typename
    ...QueueCase
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueueCaseRow on Case {
  id
  number
  kind
  priority
  alerted
  verdict
  reportCount
  createdAt
  decidedAt
  resource {
    title
  }
  message {
    text
    authorName
  }
  evidence {
    pattern
  }
  tallies {
    category {
      name
    }
    count
  }
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  host {
    ...MemberRef
  }
  targetRemoved
  reason
  decidedBy {
    ...MemberRef
  }
  author {
    ...QueuePerson
  }
  resource {
    id
    description
    link
    url
    status
    version
    usefulCount
    uselessCount
    category {
      name
    }
    tags {
      name
    }
    files {
      id
      name
      size
      path
      contentType
    }
  }
  message {
    url
    authorDiscordID
    fileNames
  }
  evidence {
    voteCount
    resourceCount
    from
    until
    target {
      ...MemberRef
    }
    suspects {
      member {
        ...MemberRef
      }
      accountCreatedAt
      inCase
      inAll
    }
  }
}`),Pa=new i(`
    query QueueReports($id: ID!, $after: Cursor) {
  node(id: $id) {
    __typename
    ... on Case {
      reports(first: 5, after: $after) {
        edges {
          node {
            id
            category {
              name
            }
            comment
            messageText
            createdAt
            reporter {
              ...MemberRef
              record {
                reportsUpheld
                reportsDismissed
                reportsUnjustified
              }
            }
          }
        }
        pageInfo {
          ...Paging
        }
        totalCount
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Aa=new i(`
    query QueueVersions($id: ID!) {
  node(id: $id) {
    __typename
    ... on Resource {
      versions(first: 100) {
        edges {
          node {
            number
            title
            description
            link
            files {
              id
              name
              size
              path
              contentType
            }
          }
        }
      }
    }
  }
}
    `),Ta=new i(`
    mutation QueueDecide($id: ID!, $input: DecideCaseInput!) {
  decideCase(id: $id, input: $input) {
    id
  }
}
    `),La=new i(`
    subscription QueueChanges {
  caseChanged {
    id
    number
    verdict
    decidedBy {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),xa=new i(`
    query QueueAppeals($decided: Boolean!, $after: Cursor) {
  appeals(decided: $decided, after: $after) {
    edges {
      node {
        ...QueueAppealRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}`),Na=new i(`
    query QueueAppeal($id: ID!) {
  node(id: $id) {
    __typename
    ...QueueAppeal
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment QueuePerson on Member {
  ...MemberRef
  record {
    resourcesShared
    resourcesRemoved
    casesUpheld
    cautions
  }
  warnings {
    ladder {
      key
      name
    }
    count
    next {
      kind
      minutes
    }
  }
}
fragment QueueAppealRow on Appeal {
  id
  text
  status
  createdAt
  decidedAt
  sanction {
    kind
    minutes
    member {
      ...MemberRef
    }
  }
}
fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
    }
  }
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),Oa=new i(`
    mutation QueueAnswer($id: ID!, $accept: Boolean!, $answer: String) {
  decideAppeal(id: $id, accept: $accept, answer: $answer) {
    id
  }
}
    `),Va=new i(`
    subscription QueueAnswers {
  eventRecorded(where: {kind: APPEAL_DECIDED}) {
    targetName
    actor {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),qa=new i(`
    mutation QueueDetectCheating {
  detectCheating {
    id
  }
}
    `),Ba=new i(`
    query RewardsProgress {
  viewer {
    member {
      ...RewardsLevel
      questProgress {
        ...RewardsQuest
      }
      activityBonusProgress {
        ...RewardsQuest
      }
      badges {
        ...RewardsEarned
      }
      badgeProgress {
        value
        badge {
          ...RewardsBadge
        }
      }
      preferences {
        muteRewards
        hideFromLeaderboard
        autoLevelUp
      }
    }
  }
}
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
fragment RewardsQuest on QuestProgress {
  value
  completed
  endsAt
  quest {
    id
    name
    period
    measure
    target
    xp
  }
}
fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  grade {
    name
  }
  podium {
    place
    season
  }
}
fragment RewardsEarned on EarnedBadge {
  earnedAt
  badge {
    ...RewardsBadge
  }
}`),Ha=new i(`
    query RewardsSeasons {
  seasons {
    key
    endsAt
    closed
  }
}
    `),Ua=new i(`
    query RewardsBoard($season: String, $after: Cursor) {
  leaderboard(season: $season, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...RewardsStanding
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}`),Fa=new i(`
    query RewardsOwnStanding($season: String) {
  viewer {
    member {
      preferences {
        hideFromLeaderboard
      }
      standing(season: $season) {
        ...RewardsStanding
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment RewardsStanding on Standing {
  position
  xp
  member {
    ...MemberRef
    level
  }
}`),Qa=new i(`
    mutation RewardsLevelUp($all: Boolean!) {
  levelUp(all: $all) {
    level
  }
}
    `),Wa=new i(`
    mutation RewardsSetPreferences($input: PreferencesInput!) {
  setPreferences(input: $input) {
    id
  }
}
    `),ja=new i(`
    query SanctionList($where: SanctionFilter, $after: Cursor) {
  sanctions(where: $where, after: $after) {
    edges {
      node {
        ...SanctionRow
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
  }
  step
  kind
  minutes
  state
  counts
  reason
  moderator {
    ...MemberRef
  }
  error
  notice
  createdAt
  endsAt
  endedAt
  liftCause
  hearing {
    id
  }
  appeal {
    id
    status
  }
}`),za=new i(`
    query SanctionLadders {
  ladders {
    key
    name
    retired
    reasonRequired
    steps {
      kind
      minutes
    }
  }
}
    `),Ga=new i(`
    query SanctionSummary {
  sanctionFigures(days: 30) {
    activeWarnings
    membersInJail
    running
    steps {
      ladder {
        key
        name
      }
      step
      members
    }
    days {
      day
      count
    }
  }
}
    `),Xa=new i(`
    query SanctionStanding($ladder: String!, $discordID: Snowflake!) {
  warnings(ladder: $ladder, discordID: $discordID) {
    count
    next {
      kind
      minutes
    }
  }
}
    `),Ja=new i(`
    query SanctionWarned($ladder: String!, $after: Cursor) {
  warned(ladder: $ladder, after: $after) {
    edges {
      node {
        ...SanctionWarnings
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionWarnings on Warnings {
  ladder {
    key
    name
    lifts
  }
  member {
    ...MemberRef
  }
  count
  lastWarnedAt
  next {
    kind
    minutes
  }
}`),Ka=new i(`
    query SanctionsOfMine($discordID: Snowflake!, $after: Cursor) {
  member(discordID: $discordID) {
    sanctions(after: $after) {
      edges {
        node {
          ...SanctionOwn
        }
      }
      pageInfo {
        ...Paging
      }
      totalCount
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SanctionOwn on Sanction {
  hearing {
    id
  }
  id
  kind
  minutes
  state
  reason
  createdAt
  endsAt
  endedAt
  liftCause
  appeal {
    status
    text
    answer
    createdAt
  }
}`),Ya=new i(`
    mutation SanctionGive($input: SanctionMemberInput!) {
  sanctionMember(input: $input) {
    id
  }
}
    `),Za=new i(`
    mutation SanctionLift($id: ID!, $reason: String) {
  liftSanction(id: $id, reason: $reason) {
    id
  }
}
    `),eo=new i(`
    mutation SanctionRetry($id: ID!) {
  retrySanction(id: $id) {
    id
  }
}
    `),to=new i(`
    mutation SanctionReset($input: ResetWarningsInput!) {
  resetWarnings(input: $input) {
    id
  }
}
    `),no=new i(`
    mutation SanctionAppeal($id: ID!, $text: String!) {
  appealSanction(id: $id, text: $text) {
    id
  }
}
    `),ro=new i(`
    query SettingsImportChoices {
  ladders {
    key
    name
    retired
  }
  categories {
    id
    name
    archived
  }
}
    `),ao=new i(`
    mutation SettingsImport($input: ImportFileInput!) {
  importFile(input: $input) {
    ...SettingsImportReport
  }
}
    fragment SettingsImportReport on ImportReport {
  imported
  addedCount
  unchangedCount
  noteCount
  problemCount
  added {
    line
    text
  }
  notes {
    line
    text
  }
  problems {
    line
    text
  }
}`),oo=new i(`
    query SettingsImportProgress {
  importProgress {
    done
    total
  }
}
    `),io=new i(`
    query SettingsGeneral {
  community {
    locale
    timeZone
    logChannelID
    alertChannelID
  }
  channels {
    channelID
    name
    kind
  }
}
    `),so=new i(`
    mutation SettingsUpdateCommunity($input: UpdateCommunityInput!) {
  updateCommunity(input: $input) {
    id
  }
}
    `),co=new i(`
    query SettingsRoles {
  roles {
    roleID
    name
    rank
    administrator
    maySanction
  }
}
    `),uo=new i(`
    mutation SettingsMapRole($roleID: Snowflake!, $rank: Rank!) {
  mapRole(roleID: $roleID, rank: $rank) {
    roleID
  }
}
    `),lo=new i(`
    mutation SettingsUnmapRole($roleID: Snowflake!) {
  unmapRole(roleID: $roleID) {
    roleID
  }
}
    `),mo=new i(`
    mutation SettingsAuthoriseRole($roleID: Snowflake!, $maySanction: Boolean!) {
  authoriseRole(roleID: $roleID, maySanction: $maySanction) {
    roleID
  }
}
    `),go=new i(`
    query SettingsCategories {
  categories {
    id
    name
    description
    readRank
    writeRank
    archived
    forumID
  }
  channels {
    channelID
    name
    kind
  }
}
    `),fo=new i(`
    mutation SettingsCreateCategory($input: CreateCategoryInput!) {
  createCategory(input: $input) {
    id
  }
}
    `),po=new i(`
    mutation SettingsUpdateCategory($id: ID!, $input: UpdateCategoryInput!) {
  updateCategory(id: $id, input: $input) {
    id
  }
}
    `),ho=new i(`
    query SettingsTags($categoryID: ID, $search: String, $after: Cursor) {
  tags(categoryID: $categoryID, search: $search, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...SettingsTag
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment SettingsTag on Tag {
  id
  name
  resourceCount
  category {
    id
    name
  }
}`),_o=new i(`
    mutation SettingsRenameTag($id: ID!, $name: String!) {
  renameTag(id: $id, name: $name) {
    id
  }
}
    `),yo=new i(`
    mutation SettingsMergeTags($id: ID!, $intoID: ID!) {
  mergeTags(id: $id, intoID: $intoID) {
    id
  }
}
    `),bo=new i(`
    query SettingsReportCategories {
  reportCategories(includeRetired: true) {
    id
    name
    french: name(locale: FR)
    english: name(locale: EN)
    priority
    threshold
    defaultThreshold
    retired
  }
}
    `),wo=new i(`
    mutation SettingsCreateReportCategory($input: CreateReportCategoryInput!) {
  createReportCategory(input: $input) {
    id
  }
}
    `),vo=new i(`
    mutation SettingsUpdateReportCategory($id: ID!, $input: UpdateReportCategoryInput!) {
  updateReportCategory(id: $id, input: $input) {
    id
  }
}
    `),Do=new i(`
    query SettingsBlacklist($search: String, $after: Cursor) {
  blacklist(search: $search, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        kind
        value
        exception
        createdAt
      }
    }
  }
}
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),Ro=new i(`
    query SettingsScreen($text: String!) {
  screen(text: $text) {
    blocked
    entries {
      value
    }
  }
}
    `),So=new i(`
    mutation SettingsAddEntry($input: AddBlacklistEntryInput!) {
  addBlacklistEntry(input: $input) {
    id
  }
}
    `),$o=new i(`
    mutation SettingsRemoveEntry($id: ID!) {
  removeBlacklistEntry(id: $id) {
    id
  }
}
    `),Io=new i(`
    query SettingsNumbers {
  settings {
    key
    value
    default
    min
    max
  }
}
    `),Mo=new i(`
    mutation SettingsSetNumber($key: SettingKey!, $value: Int) {
  setSetting(key: $key, value: $value) {
    key
  }
}
    `),ko=new i(`
    query SettingsQuests {
  quests(includeDisabled: true) {
    ...SettingsQuest
  }
  activityBonus {
    ...SettingsQuest
  }
}
    fragment SettingsQuest on Quest {
  id
  name
  french: name(locale: FR)
  english: name(locale: EN)
  period
  measure
  target
  xp
  defaultTarget
  defaultXP
  enabled
}`),Co=new i(`
    query SettingsBadges {
  badges(includeDisabled: true) {
    id
    name
    french: name(locale: FR)
    english: name(locale: EN)
    measure
    target
    xp
    defaultTarget
    defaultXP
    enabled
  }
}
    `),Eo=new i(`
    mutation SettingsCreateQuest($period: QuestPeriod!, $input: CreateGoalInput!) {
  createQuest(period: $period, input: $input) {
    id
  }
}
    `),Po=new i(`
    mutation SettingsUpdateQuest($id: ID!, $input: UpdateGoalInput!) {
  updateQuest(id: $id, input: $input) {
    id
  }
}
    `),Ao=new i(`
    mutation SettingsCreateBadge($input: CreateGoalInput!) {
  createBadge(input: $input) {
    id
  }
}
    `),To=new i(`
    mutation SettingsUpdateBadge($id: ID!, $input: UpdateGoalInput!) {
  updateBadge(id: $id, input: $input) {
    id
  }
}
    `),Lo=new i(`
    query SettingsSuggestions($status: SuggestionStatus, $after: Cursor) {
  suggestions(status: $status, after: $after) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        id
        text
        status
        reason
        createdAt
        author {
          ...MemberRef
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}`),xo=new i(`
    mutation SettingsDecideSuggestion($id: ID!, $approve: Boolean!, $reason: String) {
  decideSuggestion(id: $id, approve: $approve, reason: $reason) {
    id
  }
}
    `),No=new i(`
    query SettingsLadders {
  ladders {
    key
    name
    french: name(locale: FR)
    english: name(locale: EN)
    builtIn
    reasonRequired
    lifts
    retired
    steps {
      kind
      minutes
    }
    defaultSteps {
      kind
      minutes
    }
  }
}
    `),Oo=new i(`
    mutation SettingsCreateLadder($input: CreateLadderInput!) {
  createLadder(input: $input) {
    key
  }
}
    `),Vo=new i(`
    mutation SettingsUpdateLadder($key: String!, $input: UpdateLadderInput!) {
  updateLadder(key: $key, input: $input) {
    key
  }
}
    `),qo=new i(`
    query SettingsTokens {
  tokens {
    id
    name
    scope
    createdAt
    member {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),Bo=new i(`
    mutation SettingsCreateToken($name: String!, $scope: TokenScope!) {
  createToken(name: $name, scope: $scope) {
    secret
  }
}
    `),Ho=new i(`
    mutation SettingsRevokeToken($id: ID!) {
  revokeToken(id: $id) {
    id
  }
}
    `),Uo=new i(`
    query VillageCode {
  village {
    contact
    contactURL
    sendsEmail
    articles {
      number
      title
      text
    }
  }
}
    `),Fo=new i(`
    query VillageEmail {
  viewer {
    member {
      email
    }
  }
}
    `),Qo=new i(`
    mutation VillageSetCode($contact: String!, $articles: [ArticleInput!]!) {
  setCode(contact: $contact, articles: $articles) {
    contact
  }
}
    `),Wo=new i(`
    mutation VillageAcceptCode {
  acceptCode {
    id
  }
}
    `),jo=new i(`
    mutation VillageSponsor($discordID: Snowflake!) {
  sponsor(discordID: $discordID) {
    id
  }
}
    `),zo=new i(`
    mutation VillageSetEmail($address: String) {
  setEmail(address: $address)
}
    `),Go=new i(`
    mutation VillageConfirmEmail($code: String!) {
  confirmEmail(code: $code) {
    id
  }
}
    `),Xo=new i(`
    query VillageSpaces {
  village {
    spaces {
      ...VillageSpace
    }
  }
}
    fragment VillageSpace on Space {
  id
  name
  district
  purpose
  readRank
  writeRank
  channelID
  closed
  viewerAccess
}`),Jo=new i(`
    query VillageChannels {
  channels {
    channelID
    name
    kind
  }
}
    `),Ko=new i(`
    mutation VillageCreateSpace($input: CreateSpaceInput!) {
  createSpace(input: $input) {
    id
  }
}
    `),Yo=new i(`
    mutation VillageUpdateSpace($id: ID!, $input: UpdateSpaceInput!) {
  updateSpace(id: $id, input: $input) {
    id
  }
}
    `),Zo=new i(`
    query VillageHouses($search: String, $after: Cursor) {
  houses(search: $search, after: $after) {
    edges {
      node {
        ...VillageHouse
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  host {
    ...MemberRef
  }
}`),ei=new i(`
    query VillageOwnHouse {
  viewer {
    member {
      house {
        ...VillageHouse
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  host {
    ...MemberRef
  }
}`),ti=new i(`
    query VillageGuests($id: ID!) {
  node(id: $id) {
    __typename
    ... on Space {
      guests {
        access
        member {
          ...MemberRef
        }
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),ni=new i(`
    mutation VillageOpenHouse($name: String!) {
  openHouse(name: $name) {
    id
  }
}
    `),ri=new i(`
    mutation VillageKnock($id: ID!) {
  knock(houseID: $id) {
    id
  }
}
    `),ai=new i(`
    mutation VillageSetGuest($id: ID!, $discordID: Snowflake!, $access: Access!) {
  setGuest(houseID: $id, discordID: $discordID, access: $access) {
    id
  }
}
    `),oi=new i(`
    query VillageCouncil {
  council {
    seats {
      key
      name
      holder {
        ...MemberRef
      }
    }
    delegate {
      ...MemberRef
    }
    warden {
      ...MemberRef
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),ii=new i(`
    query VillageStaff {
  admins: members(rank: ADMIN, first: 100) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
  moderators: members(rank: MODERATOR, first: 100) {
    edges {
      node {
        ...MemberRef
      }
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),si=new i(`
    mutation VillageSetSeats($seats: [SeatInput!]!) {
  setSeats(seats: $seats) {
    seats {
      key
    }
  }
}
    `),ci=new i(`
    mutation VillageNameDelegate($discordID: Snowflake) {
  nameDelegate(discordID: $discordID) {
    delegate {
      id
    }
  }
}
    `),ui=new i(`
    query VillageMotions($after: Cursor) {
  motions(after: $after) {
    edges {
      node {
        ...VillageMotion
      }
    }
    pageInfo {
      ...Paging
    }
    totalCount
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
fragment VillageMotion on Motion {
  id
  text
  status
  viewerCanVote
  closesAt
  createdAt
  proposer {
    ...MemberRef
  }
  ballots {
    inFavour
    tieBreak
    voter {
      ...MemberRef
    }
  }
}`),di=new i(`
    mutation VillagePropose($text: String!) {
  proposeMotion(text: $text) {
    id
  }
}
    `),li=new i(`
    mutation VillageVote($id: ID!, $inFavour: Boolean!) {
  voteOnMotion(id: $id, inFavour: $inFavour) {
    id
  }
}
    `),mi=new i(`
    query VillagePlan {
  villagePlan {
    key
    name
    district
    purpose
    readRank
    writeRank
  }
  channels {
    channelID
    name
    kind
  }
}
    `),gi=new i(`
    mutation VillageSetUp($contact: String, $adopt: [AdoptionInput!]) {
  setUpVillage(contact: $contact, adopt: $adopt) {
    contact
  }
}
    `),fi=new i(`
    mutation VillageClose {
  closeVillage {
    isVillage
  }
}
    `);function te(e){const t=new Set;return{get:()=>e,set(n){if(n!==e){e=n;for(const r of[...t])r()}},watch(n){return t.add(n),()=>t.delete(n)}}}function tn(e,t,n){const r=`ruche.${e}`,a=te(n);try{a.set(t.find(o=>o===localStorage.getItem(r))??n),a.watch(()=>localStorage.setItem(r,a.get()))}catch{}return a}function ae(e){const[,t]=G(e.get());return Ln(()=>{const n=()=>t(e.get());return n(),e.watch(n)},[e]),e.get()}const ht=te(location.href),Qn=/^\/(graphql|files|appeal|auth|licences\.txt)(\/|$)/;function Ce(e,{replace:t=!1}={}){history[t?"replaceState":"pushState"](null,"",e),ht.set(location.href)}function Wn(){addEventListener("popstate",()=>ht.set(location.href)),addEventListener("click",e=>{const t=e.target instanceof Element?e.target.closest("a"):null;!(t instanceof HTMLAnchorElement)||e.defaultPrevented||e.button||e.metaKey||e.ctrlKey||e.shiftKey||e.altKey||t.target||t.hash||t.hasAttribute("download")||t.origin!==location.origin||Qn.test(t.pathname)||(e.preventDefault(),Ce(t.href))})}function ye(){return new URL(ae(ht))}function Ee(e,t={}){const n=new URLSearchParams(Object.entries(t).flatMap(([r,a])=>a==null||a===""?[]:[[r,`${a}`]])).toString();return n?`${e}?${n}`:e}function jn(e){return Ee(location.pathname,{...Object.fromEntries(new URLSearchParams(location.search)),...e})}function pi(){return[Object.fromEntries(ye().searchParams),(t,n)=>Ce(jn(t),n)]}function Pe(){return/^\/c\/(\d+)/.exec(location.pathname)?.[1]}function $e(e,t){return Ee(`/c/${Pe()}/${e}`,t)}function Qe(e,t){const[n,r]=[e.split("/"),t.replace(/\/$/,"").split("/")];if(n.length!==r.length)return null;const a={};for(const[o,c]of n.entries())if(c.startsWith(":")&&r[o])a[c.slice(1)]=r[o];else if(c!==r[o])return null;return a}const zn=navigator.languages.find(e=>/^(fr|en)\b/.test(e)),K=tn("language",["fr","en"],zn?.startsWith("en")?"en":"fr");function B(e,t){return new Proxy(e,{get:(n,r)=>(K.get()==="fr"?t:e)[r]})}function re(e,t){return e.toLocaleString(K.get(),t)}function hi(e){return re(e,{signDisplay:"exceptZero"})}function Le(e,t,n=`${t}s`){return`${re(e)} ${new Intl.PluralRules(K.get()).select(e)==="one"?t:n}`}function _i(e){return new Date(e).toLocaleString(K.get(),{dateStyle:"medium",timeStyle:"short"})}function yi(e){return new Date(e).toLocaleDateString(K.get(),{day:"numeric",month:"short",timeZone:"UTC"})}const ct=[["year",365*86400],["month",30*86400],["day",86400],["hour",3600],["minute",60]];function bi(e,t){const n=(Date.parse(e)-t)/1e3,r=new Intl.RelativeTimeFormat(K.get(),{numeric:"auto"}),a=ct.find(([,o])=>Math.abs(n)>=o*(o>3600?2:1));return a?r.format(Math.round(n/a[1]),a[0]):r.format(0,"second")}function Gn(e){const[t,n]=ct.slice(2).find(([,r])=>e*60%r===0)??ct[4];return re(e*60/n,{style:"unit",unit:t,unitDisplay:"long"})}function wi(e){const[t,n]=e>=1e6?["megabyte",e/1e6]:["kilobyte",Math.max(e/1e3,.1)];return re(n,{style:"unit",unit:t,maximumFractionDigits:1})}const X=B({cancel:"Cancel",close:"Close",save:"Save",retry:"Retry",loading:"Loading…",loadFailed:"This couldn’t be loaded",unreachable:"The server can’t be reached. Check your connection, then try again.",more:"Show more",shown:(e,t)=>`${re(e)} of ${re(t)}`,all:"All",reason:"Reason",member:"Member",anonymous:"Anonymous",when:"When",forGood:"for good"},{cancel:"Annuler",close:"Fermer",save:"Enregistrer",retry:"Réessayer",loading:"Chargement…",loadFailed:"Le chargement a échoué",unreachable:"Le serveur est injoignable. Vérifie ta connexion, puis réessaie.",more:"Afficher la suite",shown:(e,t)=>`${re(e)} sur ${re(t)}`,all:"Tout",reason:"Raison",member:"Membre",anonymous:"Anonyme",when:"Quand",forGood:"sans fin"}),nn=B({VISITOR:"Visitor",NEWCOMER:"Newcomer",MEMBER:"Member",MODERATOR:"Moderator",ADMIN:"Admin",OWNER:"Owner"},{VISITOR:"Visiteur",NEWCOMER:"Nouveau",MEMBER:"Membre",MODERATOR:"Modérateur",ADMIN:"Admin",OWNER:"Propriétaire"}),Xn={VISITOR:"Passant",NEWCOMER:"Arrivant",MEMBER:"Villageois",MODERATOR:"Auxiliaire",ADMIN:"Échevin",OWNER:"Bourgmestre"},rn=te(!1),Jn=new Proxy(Xn,{get:(e,t)=>(rn.get()?e:nn)[t]}),vi=B({ACTIVE:"Active",OBSOLETE:"Obsolete",DELETED:"Deleted",REMOVED:"Removed"},{ACTIVE:"Active",OBSOLETE:"Obsolète",DELETED:"Supprimée",REMOVED:"Retirée"}),Di=B({UPHELD:"Upheld",DISMISSED:"Dismissed",UNJUSTIFIED:"Unjustified"},{UPHELD:"Retenu",DISMISSED:"Classé sans suite",UNJUSTIFIED:"Injustifié"}),Pt=B({TIMEOUT:"Timeout",BAN_ROLE:"Ban role",JAIL:"Jail",BAN:"Ban",LIMITATION:"Limitation",DEMOTION:"Demotion",INTERDICTION:"Interdiction",BANISHMENT:"Banishment"},{TIMEOUT:"Exclusion temporaire",BAN_ROLE:"Rôle de ban",JAIL:"Prison",BAN:"Bannissement",LIMITATION:"Limitation",DEMOTION:"Rétrogradation",INTERDICTION:"Interdiction",BANISHMENT:"Bannissement du village"}),Ri=B({PENDING:"Pending",APPLIED:"In force",FAILED:"Failed",EXPIRED:"Over",LIFTED:"Lifted",DEFERRED:"Sent to a hearing"},{PENDING:"En attente",APPLIED:"En cours",FAILED:"Échouée",EXPIRED:"Terminée",LIFTED:"Levée",DEFERRED:"Renvoyée en audience"});function Si({kind:e,minutes:t}){return e==="DEMOTION"?Pt[e]:`${Pt[e]}, ${t==null?X.forGood:Gn(t)}`}const $i=B({SHARE:"Share",USEFUL_VOTE:"Useful vote received",USELESS_VOTE:"Useless vote received",VOTE_REVERSED:"Vote taken back",RESOURCE_DELETED:"Resource deleted",RESOURCE_REMOVED:"Resource removed",RESOURCE_RESTORED:"Resource restored",REPORT_UPHELD:"Report upheld",REPORT_UNJUSTIFIED:"Unjustified report",ABUSIVE_VOTE:"Abusive vote",CHEATING:"Cheating",QUEST:"Quest",BADGE:"Badge",ACTIVITY_BONUS:"Activity bonus",ADJUSTMENT:"Adjustment",IMPORT:"Import",CARRIED_OVER:"Carried over after an erasure"},{SHARE:"Partage",USEFUL_VOTE:"Vote utile reçu",USELESS_VOTE:"Vote inutile reçu",VOTE_REVERSED:"Vote annulé",RESOURCE_DELETED:"Ressource supprimée",RESOURCE_REMOVED:"Ressource retirée",RESOURCE_RESTORED:"Ressource restaurée",REPORT_UPHELD:"Signalement retenu",REPORT_UNJUSTIFIED:"Signalement injustifié",ABUSIVE_VOTE:"Vote abusif",CHEATING:"Triche",QUEST:"Quête",BADGE:"Badge",ACTIVITY_BONUS:"Bonus d’activité",ADJUSTMENT:"Ajustement",IMPORT:"Import",CARRIED_OVER:"Report après un effacement"});class an extends Error{constructor(t,n={}){super(t),this.details=n,this.code=typeof n.code=="string"?n.code:"INTERNAL",this.field=typeof n.field=="string"?n.field:void 0}details;code;field}const Xe=()=>new an(X.unreachable,{code:"NETWORK"}),me=te(0);function We({message:e,extensions:t}){const n=new an(e,t);return(n.code==="FORBIDDEN"||n.code==="UNAUTHENTICATED")&&me.set(me.get()+1),n}function Je(){const e=Pe();return{"Accept-Language":K.get(),...e&&{"Ruche-Community":e}}}function Ii(e){return Ee(e.path,{community:Pe()})}async function Mi(e){const t=await fetch(e,{headers:Je()}).catch(()=>{}),n=t?.ok&&await t.blob().catch(()=>{});if(n)return n;if(!t?.headers.get("Content-Type")?.startsWith("text/plain"))throw Xe();const r=await t.text().catch(()=>X.unreachable);throw We({message:r,extensions:t.status===401?{code:"UNAUTHENTICATED"}:{}})}function Kn(e,t){const n=new Map,r=(c,u)=>c instanceof Blob?(n.set(u,c),null):Array.isArray(c)?c.map((m,f)=>r(m,`${u}.${f}`)):!c||typeof c!="object"?c:Object.fromEntries(Object.entries(c).map(([m,f])=>[m,r(f,`${u}.${m}`)])),a=JSON.stringify({query:e,variables:r(t,"variables")});if(!n.size)return a;const o=new FormData;return o.set("operations",a),o.set("map",JSON.stringify(Object.fromEntries([...n.keys()].map((c,u)=>[u,[c]])))),[...n.values()].forEach((c,u)=>o.set(`${u}`,c)),o}async function on(e,t,{key:n,signal:r}={}){const a=Kn(e.toString(),t),o=Je();typeof a=="string"&&(o["Content-Type"]="application/json"),n&&(o["Idempotency-Key"]=n);const c=await fetch("/graphql",{method:"POST",headers:o,body:a,signal:r}).then(u=>u.json()).catch(()=>{});if(c?.errors?.[0])throw We(c.errors[0]);if(!c?.data)throw Xe();return c.data}const ut=te(0);function Yn(){ut.set(ut.get()+1)}function sn(e,t,n=0){const[r,a]=G(0),o=`${ae(ut)} ${r} ${n}`,[c,u]=G({}),m=le(t);m.current=t,Q(()=>{if(e===null)return;const g=new AbortController,d=p=>g.signal.aborted||u(p);return m.current(g.signal).then(p=>d({key:e,round:o,data:p}),p=>d(D=>({key:e,round:o,error:p,data:D.key===e?D.data:void 0}))),()=>g.abort()},[e,o]);const f=c.key===e,l=e!==null&&!(f&&c.round===o),h=xn(()=>a(g=>g+1),[]);return{data:f?c.data:void 0,error:f&&!l?c.error:void 0,loading:l,reload:h}}function _t(e,t){const n=t&&e.toString()+JSON.stringify(t);return sn(n,r=>on(e,t,{signal:r}))}function ki(e,t,n){const r=e.toString()+JSON.stringify(t),[a,o]=G({key:r,pages:1}),c=a.key===r?a.pages:1,u=le(null);return{...sn(r,async f=>{const l=u.current?.key===r&&u.current.pages<c?u.current:null;let h=l?.rows??{nodes:[],total:void 0,next:null};for(let g=l?.pages??0;g<c&&(g===0||h.next);g++){const d=n(await on(e,{...t,after:h.next},{signal:f}));h={nodes:[...h.nodes,...d?.edges.map(p=>p.node)??[]],total:d?.totalCount,next:d?.pageInfo.hasNextPage?d.pageInfo.endCursor:null}}return u.current={key:r,pages:c,rows:h},h},c),more:()=>o({key:r,pages:c+1})}}function Ci(e,t){const n=le(e),r=le(void 0);Q(()=>{n.current!==e&&(n.current=e,r.current??=window.setTimeout(()=>{r.current=void 0,t()},1e3))},[e,t]),Q(()=>()=>clearTimeout(r.current),[])}const Zn="M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5z",Ze="M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",er={alert:"M12 3.5 2.5 20h19zM12 10v4m0 3v.01",back:"M19 12H5m6-6-6 6 6 6",book:"M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",bot:"M5 8h14v11H5zM12 8V4M9 12v2m6-2v2M2 12v3m20-3v3",chart:"M4 20V11m5.3 9V4m5.4 16v-7M20 20V8",check:"m4.5 12.5 5 5 10-11",clock:`${Ze}M12 7v5l3 2`,close:"M6 6l12 12M18 6 6 18",code:"m8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14",copy:"M9 9h11v11H9zM15 5V4H4v11h1",down:"M12 5v14m-6-6 6 6 6-6",download:"M12 4v11m-5-5 5 5 5-5M4 20h16",edit:"M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",external:"M14 4h6v6m0-6-9 9M18 14v6H4V6h6",file:"M6 3h8l5 5v13H6zM14 3v5h5",flag:"M5 21V4h14l-3 4.5 3 4.5H5",fold:"m6 15 6-6 6 6",forward:"M5 12h14m-6-6 6 6-6 6",gavel:"m13 3 8 8-3.5 3.5-8-8zM13.5 10.5 4 20M13 21h8",hive:Zn,home:"M3 11.5 12 3l9 8.5M5.5 9.5V21h13V9.5M10 21v-6h4v6",inbox:"M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",info:`${Ze}M12 11v5m0-8v.01`,list:"M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",lock:"M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",menu:"M4 6h16M4 12h16M4 18h16",pause:"M8 5v14m8-14v14",play:"M7 4.5v15L19 12z",plus:"M12 5v14M5 12h14",refresh:"M20 4v5h-5m4.5 0A8 8 0 1 0 20 13",scale:"M12 4v16m-4 0h8M5 7h14M5 7l-3 7a3.5 3.5 0 0 0 6 0zm14 0-3 7a3.5 3.5 0 0 0 6 0z",search:"M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21",settings:"M4 7h9m4 0h3M4 17h3m4 0h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",shield:"M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",signOut:"M10 4H4v16h6m0-8h11m-4-4 4 4-4 4",star:"m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z",stop:"M6 6h12v12H6z",tag:"M3 3h8l10 10-8 8L3 11zM7.5 7.5v.01",target:`${Ze}M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0`,trash:"M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",trophy:"M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 3 1.5 5 4 5m10-5h4c0 3-1.5 5-4 5m-5 4v5m-4 0h8",unfold:"m6 9 6 6 6-6",up:"M12 19V5m-6 6 6-6 6 6",users:"M13 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M2 20c0-7 14-7 14 0m0-15.5a4 4 0 0 1 0 7m3 4c2 1 3 2.5 3 4.5"};function Ie({name:e}){return s("svg",{class:"icon",viewBox:"0 0 24 24","aria-hidden":"true",children:s("path",{d:er[e]})})}function yt(){return s("img",{src:"/favicon.svg",alt:"",width:30,height:30})}function tr({tone:e="neutral",children:t}){return s("span",{class:`badge tone-${e}`,children:t})}function Me({tone:e="info",children:t}){return s("div",{class:`notice tone-${e}`,role:e==="danger"?"alert":void 0,children:[s(Ie,{name:e==="success"?"check":e==="danger"||e==="warning"?"alert":"info"}),s("div",{children:t})]})}function ge({variant:e,icon:t,label:n,small:r,busy:a,class:o,children:c,onClick:u,...m}){return s("button",{type:"button",class:["button",e,r&&"small",!c&&"square",o].filter(Boolean).join(" "),"aria-label":n,title:n,"aria-disabled":a||void 0,onClick:a?f=>f.preventDefault():u,...m,children:[t&&s(Ie,{name:t}),c]})}function be(){return s("div",{class:"skeleton",role:"status",children:[s("span",{class:"sr-only",children:X.loading}),s("i",{}),s("i",{}),s("i",{})]})}function cn({icon:e="hive",title:t,children:n}){return s("div",{class:"empty",children:[s("span",{class:"hexagon",children:s(Ie,{name:e})}),s("strong",{children:t}),n&&s("div",{class:"muted",children:n})]})}function Ke({error:e,retry:t}){return s(Me,{tone:"danger",children:s("div",{class:"row spread",children:[s("p",{children:[s("strong",{children:[X.loadFailed,"."]})," ",e.message]}),s(ge,{small:!0,icon:"refresh",onClick:t,children:X.retry})]})})}function nr({query:e,children:t}){return s(ee,{children:[e.error&&s(Ke,{error:e.error,retry:e.reload}),e.data!==void 0?t(e.data):!e.error&&s(be,{})]})}function Ei({list:e,empty:t,children:n}){return s(nr,{query:e,children:({nodes:r,total:a,next:o})=>s(ee,{children:[r.length?n(r):typeof t=="string"?s(cn,{title:t}):t,o&&s("div",{class:"row more",children:[s(ge,{busy:e.loading,onClick:e.more,children:X.more}),a!==void 0&&s("span",{class:"small muted",children:X.shown(r.length,a)})]})]})})}const rr=B({overview:"Overview",queue:"Review queue",sanctions:"Sanctions",logs:"Logs",library:"Library",members:"Members",quests:"Quests",leaderboard:"Leaderboard",mySanctions:"My sanctions",myData:"My data",village:"Village",hearings:"Hearings",bot:"Bot",settings:"Settings"},{overview:"Vue d’ensemble",queue:"File d’examen",sanctions:"Sanctions",logs:"Journal",library:"Bibliothèque",members:"Membres",quests:"Quêtes",leaderboard:"Classement",mySanctions:"Mes sanctions",myData:"Mes données",village:"Village",hearings:"Audiences",bot:"Bot",settings:"Réglages"}),v=B({groups:{staff:"Moderation",community:"Community",admin:"Administration"},skip:"Skip to content",menu:"Menu",navigation:"Main",community:"Community",explorer:"API explorer",signOut:"Sign out",language:"Language",theme:"Theme",themes:{system:"Auto",light:"Light",dark:"Dark"},live:"Live",connecting:"Connecting…",offline:"Offline",stale:"The connection is lost, so these figures may be out of date. Reconnecting…",waiting:"waiting",notFound:"Page not found",notFoundHint:"There is nothing at this address.",forbidden:"Access denied",forbiddenHint:"Your rank in this community doesn’t open this page.",crashed:"This page couldn’t be shown. Ruche may have been updated: load it again.",home:"Back to the home page",signIn:"Sign in",tagline:"Your community’s library, rewards and moderation.",withDiscord:"Sign in with Discord",withCommand:"Type this command in your Discord server. The bot answers with a link that signs you in.",denied:"You cancelled the sign-in in Discord.",banished:"You can’t sign in: a village has banished this account, or one with the same name, e-mail address or IP address. If this is a mistake, write to its staff.",failed:"Signing in with Discord failed. Try again.",pick:"Choose a community",notYours:"You aren’t in the community that this link leads to.",noCommunity:"You aren’t in any community that uses Ruche here."},{groups:{staff:"Modération",community:"Communauté",admin:"Administration"},skip:"Aller au contenu",menu:"Menu",navigation:"Principale",community:"Communauté",explorer:"Explorateur d’API",signOut:"Se déconnecter",language:"Langue",theme:"Thème",themes:{system:"Auto",light:"Clair",dark:"Sombre"},live:"En direct",connecting:"Connexion…",offline:"Hors ligne",stale:"La connexion est perdue : ces chiffres ne sont peut-être plus à jour. Reconnexion…",waiting:"en attente",notFound:"Page introuvable",notFoundHint:"Il n’y a rien à cette adresse.",forbidden:"Accès refusé",forbiddenHint:"Ton rang dans cette communauté n’ouvre pas cette page.",crashed:"Cette page n’a pas pu s’afficher. Ruche a peut-être été mise à jour : recharge-la.",home:"Retour à l’accueil",signIn:"Connexion",tagline:"La bibliothèque, les récompenses et la modération de ta communauté.",withDiscord:"Se connecter avec Discord",withCommand:"Tape cette commande dans ton serveur Discord. Le bot te répond avec un lien qui te connecte.",denied:"Tu as annulé la connexion dans Discord.",banished:"Tu ne peux pas te connecter : un village a banni ce compte, ou un compte de même nom, de même adresse e-mail ou de même adresse IP. Si c’est une erreur, écris à son équipe.",failed:"La connexion avec Discord a échoué. Réessaie.",pick:"Choisis une communauté",notYours:"Tu n’es pas dans la communauté où mène ce lien.",noCommunity:"Tu n’es dans aucune communauté qui utilise Ruche ici."});function bt({load:e,params:t}){const[n,r]=G(),[a]=Nn(o=>console.error(o));return Q(()=>{e().then(r,()=>r("missing"))},[e]),a||n==="missing"?s(Ke,{error:new Error(v.crashed),retry:()=>location.reload()}):n?s(n.default,{params:t}):s(be,{})}function un({href:e}){return Q(()=>Ce(e,{replace:!0}),[e]),null}const ke=te([]);let ar=0;const dn=e=>ke.set(ke.get().filter(t=>t.id!==e));function or(e,t="success"){const n=++ar;ke.set([...ke.get().slice(-2),{id:n,message:e,tone:t}]),setTimeout(()=>dn(n),t==="success"?5e3:12e3)}function ir(){return s("div",{class:"toasts",role:"status","aria-atomic":"false",children:ae(ke).map(({id:e,message:t,tone:n})=>s("div",{class:`toast tone-${n}`,children:[s("span",{children:t}),s(ge,{variant:"quiet",small:!0,icon:"close",label:X.close,onClick:()=>dn(e)})]},e))})}const dt=["system","light","dark"],je=tn("theme",dt,"system"),ln=()=>document.documentElement.dataset.theme=je.get();je.watch(ln);ln();function wt(){return s("div",{class:"preferences",children:[s("select",{"aria-label":v.language,value:K.get(),onChange:e=>K.set(e.currentTarget.value==="en"?"en":"fr"),children:[s("option",{value:"fr",lang:"fr",children:"Français"}),s("option",{value:"en",lang:"en",children:"English"})]}),s("select",{"aria-label":v.theme,value:ae(je),onChange:e=>je.set(dt[e.currentTarget.selectedIndex]??"system"),children:dt.map(e=>s("option",{value:e,children:v.themes[e]},e))})]})}async function mn(){(await fetch("/auth/logout",{method:"POST"}).catch(()=>{}))?.ok?location.assign("/login"):or(Xe().message,"danger")}const sr=(function(){const t=typeof document<"u"&&document.createElement("link").relList;return t&&t.supports&&t.supports("modulepreload")?"modulepreload":"preload"})(),cr=function(e){return"/"+e},At={},E=function(t,n,r){let a=Promise.resolve();if(n&&n.length>0){let m=function(f){return Promise.all(f.map(l=>Promise.resolve(l).then(h=>({status:"fulfilled",value:h}),h=>({status:"rejected",reason:h}))))};document.getElementsByTagName("link");const c=document.querySelector("meta[property=csp-nonce]"),u=c?.nonce||c?.getAttribute("nonce");a=m(n.map(f=>{if(f=cr(f),f in At)return;At[f]=!0;const l=f.endsWith(".css"),h=l?'[rel="stylesheet"]':"";if(document.querySelector(`link[href="${f}"]${h}`))return;const g=document.createElement("link");if(g.rel=l?"stylesheet":sr,l||(g.as="script"),g.crossOrigin="",g.href=f,u&&g.setAttribute("nonce",u),document.head.appendChild(g),l)return new Promise((d,p)=>{g.addEventListener("load",d),g.addEventListener("error",()=>p(new Error(`Unable to preload CSS for ${f}`)))})}))}function o(c){const u=new Event("vite:preloadError",{cancelable:!0});if(u.payload=c,window.dispatchEvent(u),!u.defaultPrevented)throw c}return a.then(c=>{for(const u of c||[])u.status==="rejected"&&o(u.reason);return t().catch(o)})};function gn({nav:e,allow:t},n){return!!e&&t(n)&&(e.when?.(n)??!0)}const _e=()=>!0,we=e=>e.rank!=="VISITOR",et=e=>e.isVillage,Z=e=>e.isStaff,ze=[{path:"overview",load:()=>E(()=>import("./Overview-DvERW51_.js"),__vite__mapDeps([0,1,2,3,4,5,6,7])),allow:Z,nav:{group:"staff",name:"overview",icon:"chart"}},{path:"overview/votes",load:()=>E(()=>import("./Votes-CdU6hT3B.js"),__vite__mapDeps([8,9,10,11,5,6])),allow:Z},{path:"overview/ledger",load:()=>E(()=>import("./Ledger-CrQFJjqJ.js"),__vite__mapDeps([12,9,10,11,5,6])),allow:Z},{path:"queue",load:()=>E(()=>import("./Queue-BngKrfGL.js"),__vite__mapDeps([13,4,14,9,15,16,17,18,5,19,20,11,21])),allow:Z,nav:{group:"staff",name:"queue",icon:"inbox"}},{path:"sanctions",load:()=>E(()=>import("./Sanctions-YXm5P7ZS.js"),__vite__mapDeps([22,9,17,15,16,18,4,23,14,24,11,5,19,1,2,25])),allow:e=>e.maySanction,nav:{group:"staff",name:"sanctions",icon:"shield"}},{path:"logs",load:()=>E(()=>import("./Logs-GCqZuhap.js"),__vite__mapDeps([26,9,27,17,15,16,18,28,20,14,29,30])),allow:Z,nav:{group:"staff",name:"logs",icon:"list"}},{path:"members",load:()=>E(()=>import("./Members-wvU2JG4J.js"),__vite__mapDeps([31,16,17,11,32,33])),allow:Z,nav:{group:"staff",name:"members",icon:"users"}},{path:"library",load:()=>E(()=>import("./Library-BDnAtS_g.js"),__vite__mapDeps([34,16,17,35,4,5,36,37])),allow:_e,nav:{group:"community",name:"library",icon:"book",when:we}},{path:"library/new",load:()=>E(()=>import("./Editor-a7AJgTEU.js"),__vite__mapDeps([38,4,39,17,36,40,37])),allow:we},{path:"library/:id",load:()=>E(()=>import("./Resource-BplTooN_.js"),__vite__mapDeps([41,5,4,23,17,36,35,37,40])),allow:_e},{path:"library/:id/edit",load:()=>E(()=>import("./Editor-a7AJgTEU.js"),__vite__mapDeps([38,4,39,17,36,40,37])),allow:we},{path:"quests",load:()=>E(()=>import("./Quests-Ce6dyO0s.js"),__vite__mapDeps([42,4,39,17,5,43,44,45])),allow:we,nav:{group:"community",name:"quests",icon:"target"}},{path:"leaderboard",load:()=>E(()=>import("./Leaderboard-e7zq0IWq.js"),__vite__mapDeps([46,17,5,44,43,45])),allow:e=>e.isMember,nav:{group:"community",name:"leaderboard",icon:"trophy"}},{path:"members/:id",load:()=>E(()=>import("./Member-Do4kcAXO.js"),__vite__mapDeps([47,48,5,49,4,23,17,50,39,15,16,18,28,44,43,45,35,36,37,24,11,19,14,33,51,32])),allow:we},{path:"village",load:()=>E(()=>import("./Village-CACW1OOA.js"),__vite__mapDeps([52,17,4,53,23,50,5,29,16,15,18,39,11,51,54])),allow:et,nav:{group:"community",name:"village",icon:"home"}},{path:"village/:section",load:()=>E(()=>import("./Village-CACW1OOA.js"),__vite__mapDeps([52,17,4,53,23,50,5,29,16,15,18,39,11,51,54])),allow:et},{path:"hearings",load:()=>E(()=>import("./Hearings-D6rWQSvu.js"),__vite__mapDeps([55,15,16,17,18,11,5,56,28,49,4,23,50,39])),allow:_e,nav:{group:"community",name:"hearings",icon:"gavel",when:et}},{path:"hearings/:id",load:()=>E(()=>import("./Hearing-DDv0Zuns.js"),__vite__mapDeps([57,19,5,14,4,23,17,50,39,49,15,16,18,28,56,48,58])),allow:_e},{path:"my-sanctions",load:()=>E(()=>import("./MySanctions-B_gLPa2G.js"),__vite__mapDeps([59,4,23,17,19,5,14])),allow:_e,nav:{group:"community",name:"mySanctions",icon:"scale"}},{path:"my-data",load:()=>E(()=>import("./MyData-DV3eLhaX.js"),__vite__mapDeps([60,4,27,23,17,61])),allow:_e,nav:{group:"community",name:"myData",icon:"lock"}},{path:"settings",load:()=>E(()=>import("./Settings-3_3KkKNJ.js"),__vite__mapDeps([62,17,4,16,23,39,11,5,43,32,53,50,63,37])),allow:Z,nav:{group:"admin",name:"settings",icon:"settings"}},{path:"settings/:section",load:()=>E(()=>import("./Settings-3_3KkKNJ.js"),__vite__mapDeps([62,17,4,16,23,39,11,5,43,32,53,50,63,37])),allow:Z},{path:"bot",load:()=>E(()=>import("./Bot-BuUHfqth.js"),__vite__mapDeps([64,4,23,17,11,5,3])),allow:Z,nav:{group:"admin",name:"bot",icon:"bot"}}],ur={"/explorer":()=>E(()=>import("./Explorer-pfSZtqgG.js"),__vite__mapDeps([65,17,66]))},Tt=["VISITOR","NEWCOMER","MEMBER","MODERATOR","ADMIN","OWNER"];function tt(e,t){return Tt.indexOf(e)>=Tt.indexOf(t)}const vt=Gt(null);function Ye(){return Yt(vt)}const dr=te(null),fn=Gt(void 0);function lr(){return Yt(fn)}function pn(e){Q(()=>{let t=0,n;const r=()=>{n??=window.setTimeout(()=>{[t,n]=[Date.now(),void 0],e()},Math.max(0,t+3e3-Date.now()))},a=me.watch(r);return addEventListener("focus",r),()=>{a(),clearTimeout(n),removeEventListener("focus",r)}},[e])}const mr=B({title:"Library",count:e=>Le(e,"resource"),search:"Search",searchHint:"Title, description or tag",category:"Category",allCategories:"All categories",status:"Status",standing:"In the library",order:"Order",tags:"Tags",mine:"My shares",by:e=>`By ${e}`,since:e=>`Since ${e}`,dropFilter:e=>`Remove the filter: ${e}`,clear:"Clear the filters",noMatch:"No resource matches",none:"Nothing has been shared yet",closed:"No category is open to you yet",share:"Share a resource",publish:"Share",shared:"Your resource is shared.",fileCount:e=>Le(e,"file"),useful:"Useful",useless:"Useless",missing:"Resource not found",missingHint:"It has been deleted, or you may not read it.",back:"Back to the library",post:"See in Discord",edited:"edited",obsoleteNotice:"A member marked this resource as out of date.",goneNotice:"This resource has left the library. Only staff see it.",openCase:e=>`Case #${e} waits for a verdict`,history:"See in the logs",publicPart:"This is the public part of the library. Members sign in to read the rest, share and vote."},{title:"Bibliothèque",count:e=>Le(e,"ressource"),search:"Rechercher",searchHint:"Titre, description ou tag",category:"Catégorie",allCategories:"Toutes les catégories",status:"Statut",standing:"Dans la bibliothèque",order:"Tri",tags:"Tags",mine:"Mes partages",by:e=>`Par ${e}`,since:e=>`Depuis le ${e}`,dropFilter:e=>`Retirer le filtre : ${e}`,clear:"Effacer les filtres",noMatch:"Aucune ressource ne correspond",none:"Rien n’a encore été partagé",closed:"Aucune catégorie ne t’est encore ouverte",share:"Partager une ressource",publish:"Partager",shared:"Ta ressource est partagée.",fileCount:e=>Le(e,"fichier"),useful:"Utile",useless:"Inutile",missing:"Ressource introuvable",missingHint:"Elle a été supprimée, ou tu n’y as pas accès.",back:"Retour à la bibliothèque",post:"Voir dans Discord",edited:"modifiée",obsoleteNotice:"Un membre a indiqué que cette ressource n’est plus à jour.",goneNotice:"Cette ressource a quitté la bibliothèque. Seule l’équipe la voit.",openCase:e=>`Le dossier n° ${e} attend un verdict`,history:"Voir dans le journal",publicPart:"Voici la partie publique de la bibliothèque. Les membres se connectent pour lire le reste, partager et voter."}),Pi=B({RELEVANCE:"Relevance",NEWEST:"Newest",MOST_USEFUL:"Most useful"},{RELEVANCE:"Pertinence",NEWEST:"Plus récentes",MOST_USEFUL:"Plus utiles"}),Ai=B({edit:"Edit",editTitle:"Edit the resource",saved:"The resource is saved.",title:"Title",description:"Description",link:"Link",linkHint:"Give a link, files, or both.",choose:"Choose…",tagsHint:"Separated by commas. An unknown tag is created.",addTag:e=>`Add the tag ${e}`,files:"Files",addFiles:"Add files",dropFile:e=>`Remove ${e}`,seeDuplicate:"Open the resource that has this link",seeLatest:"Open the latest version",report:"Report",reportTitle:"Report this resource",reportHint:"Its author is never told who reported it. An unjustified report costs XP.",comment:"Comment (optional)",reported:"Thank you. Staff will look at it.",markObsolete:"Mark obsolete",markHint:"It stays readable, with a label, and its author is told.",marked:"It is marked obsolete.",clearObsolete:"Mark up to date",cleared:"It is marked up to date.",delete:"Delete",deleteTitle:"Delete your resource?",deleteHint:"If it is recent, the XP that it brought is taken back. Only staff can restore it.",remove:"Remove",removeTitle:"Remove this resource?",removeHint:"Its author loses XP, and reads your reason.",gone:"The resource has left the library.",restore:"Restore",restored:"The resource is restored.",versions:"Versions",version:e=>`Version ${e}`,noVersions:"No version",changed:"Changed:"},{edit:"Modifier",editTitle:"Modifier la ressource",saved:"La ressource est enregistrée.",title:"Titre",description:"Description",link:"Lien",linkHint:"Donne un lien, des fichiers, ou les deux.",choose:"Choisir…",tagsHint:"Séparés par des virgules. Un tag inconnu est créé.",addTag:e=>`Ajouter le tag ${e}`,files:"Fichiers",addFiles:"Ajouter des fichiers",dropFile:e=>`Retirer ${e}`,seeDuplicate:"Ouvrir la ressource qui a ce lien",seeLatest:"Ouvrir la dernière version",report:"Signaler",reportTitle:"Signaler cette ressource",reportHint:"Son auteur ne saura jamais qui l’a signalée. Un signalement injustifié coûte de l’XP.",comment:"Commentaire (facultatif)",reported:"Merci. L’équipe va l’examiner.",markObsolete:"Marquer obsolète",markHint:"Elle reste lisible, avec une étiquette, et son auteur est prévenu.",marked:"Elle est marquée obsolète.",clearObsolete:"Marquer à jour",cleared:"Elle est marquée à jour.",delete:"Supprimer",deleteTitle:"Supprimer ta ressource ?",deleteHint:"Si elle est récente, l’XP qu’elle a rapportée est reprise. Seule l’équipe peut la restaurer.",remove:"Retirer",removeTitle:"Retirer cette ressource ?",removeHint:"Son auteur perd de l’XP et lit ta raison.",gone:"La ressource a quitté la bibliothèque.",restore:"Restaurer",restored:"La ressource est restaurée.",versions:"Versions",version:e=>`Version ${e}`,noVersions:"Aucune version",changed:"Modifié :"}),Ti=B({title:"Who voted",none:"Nobody has voted.",voided:"voided",rule:"Rule abusive",ruleOf:e=>`Rule abusive: ${e}’s vote`,ruleHint:"The vote is voided for good, and the author gets their XP back. The voter loses XP, and reads your reason.",ruled:"The vote is voided."},{title:"Qui a voté",none:"Personne n’a voté.",voided:"annulé",rule:"Juger abusif",ruleOf:e=>`Juger abusif le vote de ${e}`,ruleHint:"Le vote est annulé pour de bon, et l’auteur récupère son XP. Le votant perd de l’XP et lit ta raison.",ruled:"Le vote est annulé."}),gr=e=>({guildID:e,communityName:"",isVillage:!1,discordID:"",member:null,rank:"VISITOR",isMember:!1,isStaff:!1,isAdmin:!1,maySanction:!1});function fr({guildID:e,gate:t}){const n=ye().pathname.split("/").slice(3).join("/")||"library",r=gr(e),a=ze.find(l=>Qe(l.path,n)),o=a?.path.startsWith("library")&&a.allow(r),{data:c,error:u}=_t(Fn,o?{}:null),[m,f]=G(!1);return!a||!o||u||m?s(ee,{children:t}):c?s(vt.Provider,{value:r,children:s("div",{class:"public stack",children:[s("header",{class:"card row spread",children:[s("p",{class:"brand",children:[s(yt,{})," Ruche"]}),s("p",{class:"small muted",children:mr.publicPart}),s("div",{class:"row",children:[s(wt,{}),s(ge,{variant:"primary",onClick:()=>f(!0),children:v.signIn})]})]}),s("main",{children:s(bt,{load:a.load,params:Qe(a.path,n)},n)})]})}):s("main",{class:"gate",children:s(be,{})})}function V(e){return e===null?"null":Array.isArray(e)?"array":typeof e}function se(e){return V(e)==="object"}function pr(e){return Array.isArray(e)&&e.length>0&&e.every(t=>"message"in t)}function Lt(e,t){return e.length<124?e:t}const hr="graphql-transport-ws";var U=(e=>(e[e.InternalServerError=4500]="InternalServerError",e[e.InternalClientError=4005]="InternalClientError",e[e.BadRequest=4400]="BadRequest",e[e.BadResponse=4004]="BadResponse",e[e.Unauthorized=4401]="Unauthorized",e[e.Forbidden=4403]="Forbidden",e[e.SubprotocolNotAcceptable=4406]="SubprotocolNotAcceptable",e[e.ConnectionInitialisationTimeout=4408]="ConnectionInitialisationTimeout",e[e.ConnectionAcknowledgementTimeout=4504]="ConnectionAcknowledgementTimeout",e[e.SubscriberAlreadyExists=4409]="SubscriberAlreadyExists",e[e.TooManyInitialisationRequests=4429]="TooManyInitialisationRequests",e))(U||{}),F=(e=>(e.ConnectionInit="connection_init",e.ConnectionAck="connection_ack",e.Ping="ping",e.Pong="pong",e.Subscribe="subscribe",e.Next="next",e.Error="error",e.Complete="complete",e))(F||{});function hn(e){if(!se(e))throw new Error(`Message is expected to be an object, but got ${V(e)}`);if(!e.type)throw new Error("Message is missing the 'type' property");if(typeof e.type!="string")throw new Error(`Message is expects the 'type' property to be a string, but got ${V(e.type)}`);switch(e.type){case"connection_init":case"connection_ack":case"ping":case"pong":{if(e.payload!=null&&!se(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object or nullish or missing, but got "${e.payload}"`);break}case"subscribe":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!se(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${V(e.payload)}`);if(typeof e.payload.query!="string")throw new Error(`"${e.type}" message payload expects the 'query' property to be a string, but got ${V(e.payload.query)}`);if(e.payload.variables!=null&&!se(e.payload.variables))throw new Error(`"${e.type}" message payload expects the 'variables' property to be a an object or nullish or missing, but got ${V(e.payload.variables)}`);if(e.payload.operationName!=null&&V(e.payload.operationName)!=="string")throw new Error(`"${e.type}" message payload expects the 'operationName' property to be a string or nullish or missing, but got ${V(e.payload.operationName)}`);if(e.payload.extensions!=null&&!se(e.payload.extensions))throw new Error(`"${e.type}" message payload expects the 'extensions' property to be a an object or nullish or missing, but got ${V(e.payload.extensions)}`);break}case"next":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!se(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${V(e.payload)}`);break}case"error":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!pr(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an array of GraphQL errors, but got ${JSON.stringify(e.payload)}`);break}case"complete":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${V(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);break}default:throw new Error(`Invalid message 'type' property "${e.type}"`)}return e}function _r(e,t){return hn(typeof e=="string"?JSON.parse(e,t):e)}function ve(e,t){return hn(e),JSON.stringify(e,t)}function yr(e){const{url:t,connectionParams:n,lazy:r=!0,onNonLazyError:a=console.error,lazyCloseTimeout:o=0,keepAlive:c=0,disablePong:u,connectionAckWaitTimeout:m=0,retryAttempts:f=5,retryWait:l=async function(C){const _=Math.pow(2,C);await new Promise($=>setTimeout($,_*1e3+Math.floor(Math.random()*2700+300)))},shouldRetry:h=nt,on:g,webSocketImpl:d,generateID:p=function(){return"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,C=>{const _=Math.random()*16|0;return(C=="x"?_:_&3|8).toString(16)})},jsonMessageReplacer:D,jsonMessageReviver:I}=e;let R;if(d){if(!wr(d))throw new Error("Invalid WebSocket implementation provided");R=d}else typeof WebSocket<"u"?R=WebSocket:typeof global<"u"?R=global.WebSocket||global.MozWebSocket:typeof window<"u"&&(R=window.WebSocket||window.MozWebSocket);if(!R)throw new Error("WebSocket implementation missing; on Node you can `import WebSocket from 'ws';` and pass `webSocketImpl: WebSocket` to `createClient`");const y=R,w=(()=>{const b=(()=>{const _={};return{on($,P){return _[$]=P,()=>{delete _[$]}},emit($){"id"in $&&_[$.id]?.($)}}})(),C={connecting:g?.connecting?[g.connecting]:[],opened:g?.opened?[g.opened]:[],connected:g?.connected?[g.connected]:[],ping:g?.ping?[g.ping]:[],pong:g?.pong?[g.pong]:[],message:g?.message?[b.emit,g.message]:[b.emit],closed:g?.closed?[g.closed]:[],error:g?.error?[g.error]:[]};return{onMessage:b.on,on(_,$){const P=C[_];return P.push($),()=>{const A=P.indexOf($);A>-1&&P.splice(A,1)}},emit(_,...$){for(const P of[...C[_]])P(...$)}}})();function k(b){const C=[w.on("error",_=>{C.forEach($=>$()),b(_)}),w.on("closed",_=>{C.forEach($=>$()),b(_)})];return()=>C.forEach(_=>_())}let W,j=0,oe,q=!1,ie=0,z=!1;async function J(){clearTimeout(oe);const[b,C]=await(W??(W=new Promise((P,A)=>(async()=>{if(q){if(await l(ie),!j)return W=void 0,A({code:1e3,reason:"All Subscriptions Gone"});ie++}w.emit("connecting",q);const S=new y(typeof t=="function"?await t():t,hr);let Y,pe;function Ae(){isFinite(c)&&c>0&&(clearTimeout(pe),pe=setTimeout(()=>{S.readyState===y.OPEN&&(S.send(ve({type:F.Ping})),w.emit("ping",!1,void 0))},c))}k(N=>{W=void 0,clearTimeout(Y),clearTimeout(pe),A(N),N instanceof xt&&(S.close(4499,"Terminated"),S.onerror=null,S.onclose=null)}),S.onerror=N=>w.emit("error",N),S.onclose=N=>w.emit("closed",N),S.onopen=async()=>{try{w.emit("opened",S);const N=typeof n=="function"?await n():n;if(S.readyState!==y.OPEN)return;S.send(ve(N?{type:F.ConnectionInit,payload:N}:{type:F.ConnectionInit},D)),isFinite(m)&&m>0&&(Y=setTimeout(()=>{S.close(U.ConnectionAcknowledgementTimeout,"Connection acknowledgement timeout")},m)),Ae()}catch(N){w.emit("error",N),S.close(U.InternalClientError,Lt(N instanceof Error?N.message:String(N),"Internal client error"))}};let he=!1;S.onmessage=({data:N})=>{try{const x=_r(N,I);if(w.emit("message",x),x.type==="ping"||x.type==="pong"){w.emit(x.type,!0,x.payload),x.type==="pong"?Ae():u||(S.send(ve(x.payload?{type:F.Pong,payload:x.payload}:{type:F.Pong},D)),w.emit("pong",!1,x.payload));return}if(he)return;if(x.type!==F.ConnectionAck)throw new Error(`First message cannot be of type ${x.type}`);clearTimeout(Y),he=!0,w.emit("connected",S,x.payload,q),q=!1,ie=0;const Dt=new Promise((Lr,Rn)=>k(Rn));Dt.catch(()=>{}),P([S,Dt])}catch(x){S.onmessage=null,w.emit("error",x),S.close(U.BadResponse,Lt(x instanceof Error?x.message:String(x),"Bad response"))}}})())));b.readyState===y.CLOSING&&await C;let _=()=>{};const $=new Promise(P=>_=P);return[b,_,new Promise((P,A)=>{const S=k(A);b.readyState!==y.OPEN&&C.catch(A),$.then(()=>{if(S(),!j){const Y=()=>b.close(1e3,"Normal Closure");isFinite(o)&&o>0?(clearTimeout(oe),oe=setTimeout(()=>{!j&&b.readyState===y.OPEN&&Y()},o)):Y()}P()})})]}function H(b){if(nt(b)&&(br(b.code)||[U.InternalServerError,U.InternalClientError,U.BadRequest,U.BadResponse,U.Unauthorized,U.SubprotocolNotAcceptable,U.SubscriberAlreadyExists,U.TooManyInitialisationRequests].includes(b.code)))throw b;if(z)return!1;if(nt(b)&&b.code===1e3)return j>0;if(!f||ie>=f||!h(b))throw b;return q=!0}r||(async()=>{for(j++;;)try{const[,,b]=await J();await b}catch(b){try{if(!H(b))return}catch(C){return a?.(C)}}})();function O(b,C){const _=p(b);let $=!1,P=!1,A=()=>{j--,$=!0};return(async()=>{for(j++;;)try{const[S,Y,pe]=await J();if($)return pe.catch(()=>{}),Y();const Ae=w.onMessage(_,he=>{switch(he.type){case F.Next:{C.next(he.payload);return}case F.Error:{P=!0,$=!0,C.error(he.payload),A();return}case F.Complete:{$=!0,A();return}}});S.send(ve({id:_,type:F.Subscribe,payload:b},D)),A=()=>{!$&&S.readyState===y.OPEN&&S.send(ve({id:_,type:F.Complete},D)),j--,$=!0,Y()},await pe.finally(Ae);return}catch(S){if(!H(S))return}})().then(()=>{P||C.complete()}).catch(S=>{C.error(S)}),()=>{$||A()}}return{on:w.on,subscribe:O,iterate(b){const C=[],_={done:!1,error:null,resolve:()=>{}},$=O(b,{next(A){C.push(A),_.resolve()},error(A){_.done=!0,_.error=A,_.resolve()},complete(){_.done=!0,_.resolve()}}),P=(async function*(){for(;;){for(C.length||await new Promise(S=>_.resolve=S);C.length;)yield C.shift();if(_.error)throw _.error;if(_.done)return}})();return P.throw=async A=>(_.done||(_.done=!0,_.error=A,_.resolve()),{done:!0,value:void 0}),P.return=async()=>($(),{done:!0,value:void 0}),P},async dispose(){if(z=!0,clearTimeout(oe),W){const[b]=await W;b.close(1e3,"Normal Closure")}},terminate(){W&&w.emit("closed",new xt)}}}class xt extends Error{name="TerminatedCloseEvent";message="4499: Terminated";code=4499;reason="Terminated";wasClean=!1}function nt(e){return se(e)&&"code"in e&&"reason"in e}function br(e){return[1e3,1001,1006,1005,1012,1013,1014].includes(e)?!1:e>=1e3&&e<=1999}function wr(e){return typeof e=="function"&&"constructor"in e&&"CLOSED"in e&&"CLOSING"in e&&"CONNECTING"in e&&"OPEN"in e}const De=te("connecting"),Nt=1e4,_n=5e3;let xe;function vr(){const e=Je(),t=JSON.stringify(e);if(xe?.context===t)return xe.client;let n;const r=yr({url:`${location.origin.replace(/^http/,"ws")}/graphql`,connectionParams:e,keepAlive:Nt,connectionAckWaitTimeout:Nt,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:a=>new Promise(o=>setTimeout(o,Math.min(500*2**a,8e3)*(.5+Math.random()))),on:{connected(){De.get()==="stale"&&Yn(),De.set("live")},closed(a){if(clearTimeout(n),xe?.client!==r)return;const{code:o}=a;De.set(o===1e3?"connecting":"stale"),(o===4401||o===4403)&&me.set(me.get()+1)},ping(a){a||(n=window.setTimeout(()=>r.terminate(),_n))},pong(a){a&&clearTimeout(n)}}});return xe={context:t,client:r},De.set("connecting"),r}function Dr(e,t,n){const[r,a]=G(),[o,c]=G(0),u=le(n);u.current=n;const[m,f]=[e.toString(),t&&JSON.stringify(t)];return Q(()=>{if(f===null)return a(void 0);let l,h=!0;const g=p=>{!h||l||(a(p?We(p):Xe()),l=window.setTimeout(()=>c(D=>D+1),_n))},d=vr().subscribe({query:m,variables:JSON.parse(f)},{next({data:p,errors:D}){D?.[0]&&We(D[0]),!(!p||!h)&&(a(void 0),u.current(p))},error:p=>g(Array.isArray(p)?p[0]:void 0),complete:g});return()=>{h=!1,clearTimeout(l),d()}},[m,f,o]),r}function yn(e){Q(()=>{document.title=`${e} · Ruche`},[e])}function Rr({title:e,subtitle:t,actions:n,children:r}){return yn(e),s("div",{class:"page",children:[s(bn,{subtitle:t,actions:n,children:s("h1",{children:e})}),r]})}function Li({title:e,subtitle:t,actions:n,children:r}){const a=On();return s("section",{class:"card stack","aria-labelledby":a,children:[s(bn,{subtitle:t,actions:n,children:s("h2",{id:a,children:e})}),r]})}function bn({subtitle:e,actions:t,children:n}){return s("div",{class:"row spread",children:[s("div",{children:[n,e&&s("div",{class:"muted",children:e})]}),t&&s("div",{class:"row",children:t})]})}function xi({label:e,tabs:t}){return s("nav",{class:"tabs","aria-label":e,children:t.map(({name:n,href:r,current:a,count:o})=>s("a",{href:r,"aria-current":a?"page":void 0,children:[n," ",!!o&&s("span",{class:"count",children:o})]},r))})}function Ni({label:e,value:t,hint:n,href:r}){const a=s(ee,{children:[s("span",{class:"muted",children:e})," ",s("strong",{children:t})," ",n&&s("span",{class:"small muted",children:n})]});return r?s("a",{class:"card figure",href:r,children:a}):s("div",{class:"card figure",children:a})}function wn({name:e,large:t}){const n=[...e],r=n.reduce((a,o)=>(a*31+o.codePointAt(0))%360,7);return s("span",{class:t?"avatar large":"avatar",style:{"--hue":r},"data-initial":n[0]?.toUpperCase(),"aria-hidden":"true"})}function Sr({member:e}){const t=Ye();if(!e||e.anonymous)return s("span",{class:"muted",children:X.anonymous});const n=e.name||e.discordID,r=s(ee,{children:[s(wn,{name:n}),s("bdi",{children:n})]});return t.isMember?s("a",{class:"member",href:$e(`members/${e.discordID}`),children:r}):s("span",{class:"member",children:r})}function $r({path:e,memberships:t,interrupted:n,children:r}){const a=Ye(),o=ae(De),c=n?"stale":o,[u,m]=G(!1),f=le(null),l=le(e);return Q(()=>{m(!1),l.current&&l.current!==e&&(f.current?.focus({preventScroll:!0}),scrollTo(0,0)),l.current=e},[e]),s("div",{class:"shell",children:[s("a",{class:"skip button primary",href:"#content",children:v.skip}),s("header",{class:"sidebar","data-open":u,children:[s("div",{class:"row spread",children:[s("a",{class:"brand",href:$e(""),children:[s(yt,{})," Ruche"]}),a.isStaff&&s("span",{class:`pulse ${c}`,children:{live:v.live,connecting:v.connecting,stale:v.offline}[c]}),s(ge,{class:"menu-button",variant:"quiet",icon:u?"close":"menu",label:v.menu,"aria-expanded":u,onClick:()=>m(!u)})]}),s("div",{class:"sidebar-body",children:[t.length>1?s("select",{"aria-label":v.community,value:a.guildID,onChange:h=>Ce(`/c/${h.currentTarget.value}/`),children:t.map(({guildID:h,name:g})=>s("option",{value:h,children:g},h))}):s("p",{class:"community-name",children:a.communityName}),s(Ir,{path:e}),s("div",{class:"sidebar-foot",children:[s("div",{class:"row spread",children:[s("div",{children:[a.member&&s(Sr,{member:a.member}),s("p",{class:"small muted",children:Jn[a.rank]})]}),s(ge,{variant:"quiet",icon:"signOut",label:v.signOut,onClick:mn})]}),s(wt,{})]})]})]}),s("main",{id:"content",tabIndex:-1,ref:f,children:[s("div",{class:"stale-notice",role:"status",children:a.isStaff&&c==="stale"&&s(Me,{tone:"warning",children:v.stale})}),r]})]})}function Ir({path:e}){const t=Ye(),n=lr(),r=n?{queue:n.casesOpen+n.appealsOpen,bot:n.bot.failed}:{};return s("nav",{"aria-label":v.navigation,children:["staff","community","admin"].map(a=>{const o=ze.flatMap(c=>c.nav?.group===a&&gn(c,t)?{...c.nav,path:c.path}:[]);return o.length?s("div",{role:"group","aria-label":v.groups[a],children:[s("p",{"aria-hidden":"true",children:v.groups[a]}),o.map(c=>s("a",{href:$e(c.path),"aria-current":c.path.split("/")[0]===e.split("/")[0]?"page":void 0,children:[s(Ie,{name:c.icon})," ",rr[c.name],!!r[c.path]&&s("span",{class:"count",children:[r[c.path],s("span",{class:"sr-only",children:[" ",v.waiting]})]})]},c.path)),a==="admin"&&s("a",{href:Ee("/explorer",{community:t.guildID}),children:[s(Ie,{name:"code"})," ",v.explorer]})]},a):null})})}function Mr({account:e,membership:t}){const n=ye().pathname.split("/").slice(3).join("/"),{data:r,error:a,reload:o}=_t(Hn,{});pn(o);const c=r?.viewer.rank??"VISITOR",u=tt(c,"MODERATOR"),[m,f]=G(),l=Dr(Un,u?{}:null,g=>f(g.stats));if(Q(()=>l&&me.set(me.get()+1),[l]),!r)return s("main",{class:"gate",children:a?s(Ke,{error:a,retry:o}):s(be,{})});rn.set(r.community.isVillage);const h={...r.viewer,guildID:t.guildID,communityName:t.name,isVillage:r.community.isVillage,discordID:e.discordID,isMember:tt(c,"MEMBER"),isStaff:u,isAdmin:tt(c,"ADMIN")};return s(vt.Provider,{value:h,children:s(fn.Provider,{value:u?m:void 0,children:s($r,{path:n,memberships:e.memberships,interrupted:!!l,children:s(kr,{path:n})})})})}function kr({path:e}){const t=Ye(),n=ze.find(o=>gn(o,t));if(!e&&n)return s(un,{href:$e(n.path)});const r=ze.find(o=>Qe(o.path,e));if(r?.allow(t))return s(bt,{load:r.load,params:Qe(r.path,e)},e);const a=r&&(t.isVillage||!e.startsWith("village"));return s(Rr,{title:a?v.forbidden:v.notFound,children:s(cn,{icon:a?"lock":"search",title:a?v.forbiddenHint:v.notFoundHint,children:s("a",{href:$e(""),children:v.home})})})}const vn=te("");function Dn({title:e,children:t}){return yn(e),s("main",{class:"gate",children:s("div",{class:"card stack",children:[s("p",{class:"brand",children:[s(yt,{})," Ruche"]}),s("h1",{children:e}),t,s(wt,{})]})})}function Cr(){return Q(()=>{const e=new URLSearchParams({secret:location.hash.slice(1)}),t=location.pathname+location.search;history.replaceState(null,"",t),fetch("/auth/link",{method:"POST",headers:Je(),body:e}).then(n=>n.ok?"":n.text()).catch(()=>X.unreachable).then(n=>{vn.set(n),Ce(t,{replace:!0})})},[]),s("main",{class:"gate",children:s(be,{})})}function Er({discord:e}){const{pathname:t,search:n,searchParams:r}=ye(),a=r.get("error"),o=ae(vn)||a&&(a==="denied"||a==="banished"?v[a]:v.failed),c=t==="/login"?"/":t+n;return s(Dn,{title:v.signIn,children:[s("p",{class:"muted",children:v.tagline}),o&&s(Me,{tone:"danger",children:o}),e&&s("a",{class:"button primary",href:Ee("/auth/discord",{next:c}),children:v.withDiscord}),s("p",{children:v.withCommand}),s("code",{class:"gate-command",children:"/dashboard"})]})}function Pr({memberships:e}){return s(Dn,{title:v.pick,children:[e.length?Pe()&&s(Me,{children:v.notYours}):s(Me,{children:v.noCommunity}),s("ul",{class:"rows",children:e.map(({guildID:t,name:n,rank:r})=>s("li",{class:"row spread",children:[s("a",{class:"member",href:`/c/${t}/`,children:[s(wn,{name:n})," ",n]}),s(tr,{children:nn[r]})]},t))}),s(ge,{icon:"signOut",onClick:mn,children:v.signOut})]})}function Ar(){const e=ae(K),{pathname:t,hash:n}=ye(),r=ur[t],a=ae(dr);return Q(()=>{document.documentElement.lang=e},[e]),s("div",{children:[a?s(a,{}):r?s(bt,{load:r,params:{}},t):t==="/login"&&n?s(Cr,{},n):s(Tr,{}),s(ir,{})]},e)}function Tr(){const{searchParams:e}=ye(),{data:t,error:n,reload:r}=_t(Bn,{});if(pn(r),!t)return s("main",{class:"gate",children:n?s(Ke,{error:n,retry:r}):s(be,{})});const a=Pe(),o=l=>a?s(fr,{guildID:a,gate:l},a):l;if(!t.account)return o(s(Er,{discord:t.server.discordSignIn}));const{memberships:c}=t.account,u=c.find(l=>l.guildID===a);if(u)return s(Mr,{account:t.account,membership:u},a);const f=c.find(l=>l.guildID===e.get("community"))??(c.length===1?c[0]:void 0);return f&&!a?s(un,{href:`/c/${f.guildID}/`}):o(s(Pr,{memberships:c}))}Wn();En(s(Ar,{}),document.getElementById("app"));export{ee as $,ge as A,Or as B,Li as C,G as D,cn as E,Ni as F,Si as G,Oa as H,Ie as I,vi as J,_i as K,be as L,Sr as M,Me as N,Ra as O,Rr as P,Na as Q,Aa as R,Ii as S,xi as T,wi as U,Ta as V,za as W,Ea as X,Di as Y,Pa as Z,le as _,Ci as a,sa as a$,Dr as a0,or as a1,La as a2,Va as a3,Ca as a4,xa as a5,qa as a6,Xa as a7,Ke as a8,Ya as a9,ia as aA,ea as aB,ca as aC,oa as aD,ra as aE,Yr as aF,Zr as aG,Ti as aH,ua as aI,Kr as aJ,Ba as aK,Qa as aL,Wa as aM,Ha as aN,Fa as aO,Ua as aP,pa as aQ,ha as aR,_a as aS,ya as aT,ba as aU,tt as aV,wa as aW,va as aX,fa as aY,eo as aZ,Za as a_,Ga as aa,Ja as ab,to as ac,ja as ad,Ri as ae,Pt as af,yi as ag,on as ah,da as ai,la as aj,Gn as ak,Jn as al,wn as am,ma as an,ga as ao,Fn as ap,mr as aq,Pi as ar,Gr as as,Xr as at,Jr as au,Ai as av,na as aw,ta as ax,Ce as ay,aa as az,s as b,Vo as b$,Fo as b0,zo as b1,Go as b2,Uo as b3,Wo as b4,Qo as b5,ui as b6,li as b7,di as b8,oi as b9,no as bA,an as bB,dr as bC,Ma as bD,Dn as bE,Ia as bF,Mi as bG,ka as bH,Do as bI,Ro as bJ,$o as bK,So as bL,go as bM,po as bN,fo as bO,io as bP,so as bQ,Co as bR,ko as bS,Po as bT,To as bU,Eo as bV,Ao as bW,oo as bX,ro as bY,ao as bZ,No as b_,ii as ba,ci as bb,si as bc,Yo as bd,Xo as be,Jo as bf,Ko as bg,Zo as bh,ei as bi,ri as bj,ai as bk,ti as bl,ni as bm,v as bn,jo as bo,Br as bp,jr as bq,Wr as br,Qr as bs,zr as bt,Hr as bu,Ur as bv,Fr as bw,Nr as bx,xr as by,Ka as bz,lr as c,Oo as c0,Io as c1,Mo as c2,bo as c3,vo as c4,wo as c5,co as c6,mo as c7,uo as c8,lo as c9,Lo as ca,xo as cb,ho as cc,_o as cd,yo as ce,qo as cf,Ee as cg,Bo as ch,Ho as ci,mi as cj,gi as ck,Xn as cl,fi as cm,qr as cn,Vr as co,bi as cp,te as cq,On as cr,Ln as cs,K as ct,yr as cu,Kt as cv,wt as cw,Bn as cx,Yt as cy,Gt as cz,Ye as d,pi as e,re as f,Da as g,jn as h,nr as i,X as j,tr as k,ki as l,Sa as m,hi as n,$a as o,rr as p,Ei as q,B as r,Le as s,$e as t,_t as u,ae as v,tn as w,$i as x,Q as y,Yn as z};
