const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/Overview-B5p9-rMj.js","assets/Chart-kQBS-QLI.js","assets/Chart-CHgiLZZV.css","assets/RetryButton-CacYJQTE.js","assets/mutation-DyYwEqip.js","assets/texts-CvHjSny0.js","assets/Time-C_aVg967.js","assets/texts-B5-56gkk.js","assets/search-D0jg9QnR.js","assets/Overview-D1xfpH5E.css","assets/Votes-D0JlnF28.js","assets/CountNotes-Clb9Ip1T.js","assets/FigureRows-C_xdh9r6.js","assets/Table-CCKbxLyn.js","assets/Ledger-CmM2rmPY.js","assets/Queue-DQenkJfD.js","assets/texts-CVWVgoJ1.js","assets/MemberPicker-DIfz-tWY.js","assets/debounce-CS1-8UoB.js","assets/Form-D-tChnGS.js","assets/MemberPicker-DXb9ZvAy.css","assets/Remaining-CAAKtylm.js","assets/Dialog-ClMH4y6y.js","assets/SanctionState-0ClSkzq8.js","assets/shortcuts-Wn9g7QId.js","assets/texts-Bjb2QouE.js","assets/shown-C725ZLba.js","assets/Queue-ChklwLRJ.css","assets/Sanctions-BvQV9iGi.js","assets/SanctionTable-BJk4liSc.js","assets/SanctionTable-CzZx4UMd.css","assets/Logs-BpYXoU-8.js","assets/save-C668S3tr.js","assets/names-CzJLSS1I.js","assets/texts-GeNygigl.js","assets/numbers-dW9hzc38.js","assets/names-BFGR8TAA.js","assets/Logs-Cq-Uf7bM.css","assets/Members-foEYikVy.js","assets/RankBadge-C05QqHyQ.js","assets/texts-oebi12Om.js","assets/Library-DwJHU8Vi.js","assets/Markup-BrOMVA8f.js","assets/Markup-Rn9JEJys.css","assets/parts-D3rMAYec.js","assets/library-ClWpUi_w.css","assets/Library-BUdAkpGL.css","assets/Editor-CeO7Hot6.js","assets/draft-CBe4xunO.js","assets/WithResource-fha-nGox.js","assets/Resource-BWyY5n4F.js","assets/Quests-DZqoXhX7.js","assets/goals-BZq6dMeQ.js","assets/parts-C4HIwxz1.js","assets/rewards-BJQ_BqUN.css","assets/Leaderboard-B7-ENdU1.js","assets/Member-C2qkqSD2.js","assets/Record-Bh8QR07M.js","assets/Summon-DvojtfpU.js","assets/DialogButton-DLlyFRNF.js","assets/Sponsor-CozhJWbb.js","assets/Village-DzhtE_oo.js","assets/texts-CHLCEwZj.js","assets/Village-CsixsZOk.css","assets/Hearings-3HSPVgWt.js","assets/parts-CyGAVaTj.js","assets/Hearing-B1rLtVmf.js","assets/Hearing-DS6DcMry.css","assets/MySanctions-DO231Kuc.js","assets/MyData-YJ_hWozB.js","assets/MyData-C_tSZSd7.css","assets/Settings-yo7lgZe2.js","assets/Settings-DP3WqBNT.css","assets/Bot-03bzmSXY.js","assets/Explorer-DVAYI8qg.js","assets/Explorer-DrTQ3WH1.css"])))=>i.map(i=>d[i]);
var M,Jt,ae,ct,We,Xt,qe,Kt,_t,dt,Yt,Ze=Symbol.for("pv"),je={},ze=[],Un=/^m(i|n|o|s|text|space)$/,Zt=Array.isArray,en=ze.slice,le=Object.assign;function ue(e){e&&e.parentNode&&e.remove()}function Be(e,t,n,r,a){var s={type:e,props:t,key:n,ref:r,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Ze,__v:a||++Jt,__i:-1,__u:0};return!a&&M.vnode&&M.vnode(s),s}function re(e){return e.children}function He(e,t){this.props=e,this.context=t,this.__g=0}function me(e,t){if(t!=null){for(var n;t<e.__k.length;t++)if((n=e.__k[t])&&n.__e)return n.__e;if(typeof e.type!="function"||e.props.__P)return null}return e.__&&me(e.__,e.__i+1)}function ut(e){(8&e.__g||(e.__g|=8,ae.push(e),We++))&&ct==M.debounceRendering||((ct=M.debounceRendering)||queueMicrotask)(tn)}function tn(){try{for(var e,t,n,r,a,s,i,d=1;ae.length;)if(M.__k&&M.__k(),ae.length>d&&ae.sort(Xt),e=ae.shift(),d=ae.length,e&&8&e.__g&&(a=e.__P)&&(r=(t=e.__v).__e,s=[],i=[],(n=le({constructor:Ze},t)).__v=t.__v+1,M.vnode&&M.vnode(n),bt(a,n,t,e.__n,a.namespaceURI,32&t.__u?[r]:null,s,r||me(t),32&t.__u,i),n.__v=t.__v,n.__.__k[n.__i]=n,on(s,n,i),t.__=t.__e=null,n.__e!=r))for(;(n=n.__)&&n.__c&&!n.props.__P;)n.__e=null,n.__k.some(function(m){return m&&(n.__e=m.__e)})}finally{(We=ae.length)&&(ct||queueMicrotask)(tn)}}function nn(e,t,n,r,a,s,i,d,m,f,l){var p,g,u,h,_,y,D,w=r.__k||ze;for(Zt(t)||(t=[t]),m=Fn(n,t,w,m,y=t.length),p=0;p<y;p++)(u=n.__k[p])!=null&&(g=~u.__i&&w[u.__i]||je,u.__i=p,D=bt(e,u,g,a,s,i,d,m,f,l),h=u.__e,(g.ref!=u.ref||8&g.__u)&&(g.ref&&yt(g.ref,null,u,g),u.ref&&l.push(u.ref,u.__c||h,u)),_=_||h,!(4&u.__u)||u.__v&&m&&m==g.__e&&typeof u.type=="function"?typeof u.type=="function"&&D!==void 0?m=D:h&&(m=h.nextSibling):m=rn(u,m,e,!g.__v),g.__&&(g.__=g.__e=null),u.__u&=-21);return n.__e=_,m}function Fn(e,t,n,r,a){var s,i,d,m,f,l,p,g,u,h=n.length,_=h,y=0,D=0,w=e.__k=Array(a);for(s=0;s<a;s++)(i=t[s])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i!="object"||i.constructor===String?i=w[s]=Be(null,i):Zt(i)?i=w[s]=Be(re,{children:i}):i.constructor===Ze&&i.__b?i=w[s]=Be(i.type,i.props,i.key,i.ref,i.__v):w[s]=i,m=s+y,i.__=e,i.__b=e.__b+1,d=null,~(f=i.__i=Qn(i,n,m,_))&&(_--,(d=n[f])&&(d.__u|=2)),d&&d.__v?(i.__u|=16,f==m-1?y--:f==m+1?y++:f!=m&&(f>m?y--:y++,D=1)):(~f||(a>h?y--:a<h&&y++),typeof i.type!="function"&&(i.__u|=4))):w[s]=null;if(D){for(l=[],p=[],s=0;s<a;s++)if((i=w[s])&&16&i.__u){for(y=0,g=l.length;y<g;)l[u=y+g>>1]<i.__i?y=u+1:g=u;l[y]=i.__i,p[s]=y+1}for(y=l.length;s--;)p[s]&&(p[s]==y?y--:w[s].__u|=4)}if(_)for(s=0;s<h;s++)!(d=n[s])||2&d.__u||(d.__e==r&&(r=me(d)),wt(d,d));return r}function rn(e,t,n,r){var a,s,i,d,m;if(typeof e.type=="function"){if(e.props.__P)return t;if(a=e.__k)for(s=0;s<a.length;s++)(i=a[s])&&(i.__=e,t=rn(i,t,n,!1));return t}for(t&&!t.parentNode&&(t=me(e))&&!t.parentNode&&(t=null),d=e.__e,m=t;m&&m.nodeType==8;)m=m.nextSibling;for(d!=m&&(!r&&n.moveBefore&&d.parentNode?n.moveBefore(d,t):n.insertBefore(d,t||null)),t=d;(t=t&&t.nextSibling)&&t.nodeType==8&&!t.data.startsWith("$s"););return t}function Qn(e,t,n,r){var a,s=e.key,i=e.type,d=t[n],m=d&&!(2&d.__u);if(d===null&&s==null||m&&s==d.key&&i==d.type)return n;if(r>(m?1:0)){for(a=n-1;a>=0;a--)if((d=t[a])&&!(2&d.__u)&&s==d.key&&i==d.type)return a;for(a=n+1;a<t.length;a++)if((d=t[a])&&!(2&d.__u)&&s==d.key&&i==d.type)return a}return-1}function Pt(e,t,n){n==null&&(n=""),t[0]=="-"?e.setProperty(t,n):e[t]=n}function Oe(e,t,n,r,a){var s,i;if(t=="style")if(typeof n=="string")e.style.cssText=n;else{if(typeof r=="string"&&(e.style.cssText=r=""),r)for(t in r)n&&t in n||Pt(e.style,t);if(n)for(t in n)r&&n[t]===r[t]||Pt(e.style,t,n[t])}else if(t[0]=="o"&&t[1]=="n")typeof n!="function"&&(n=null),(e.__e||(e.__e={}))[t]=n,n&&typeof r=="function"||(i=dt[t]||(dt[t]=Wn(t)),(e.__a||(e.__a={}))[t]=_t,s=t!=(t=t.replace(Kt,"$1")),(t=t.slice(2))[0]<"a"&&(t=t.toLowerCase()),n?e.addEventListener(t,i,s):e.removeEventListener(t,i,s));else{if(a=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{return void(e[t]=n??"")}catch{}if(typeof n=="function")return;n==null||n===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&n==1?"":n)}}function Wn(e){return function(t){var n=this.__e;if(n){if(n=n[e],t[qe]==null)t[qe]=_t++;else if(t[qe]<this.__a[e])return;return n(M.event?M.event(t):t)}}}function bt(e,t,n,r,a,s,i,d,m,f){var l,p,g,u,h,_,y,D,w,v,k,j,z,ie,B,ce,G,Y,H=t.type;if(t.constructor!==Ze)return null;128&n.__u&&(m=32&n.__u,l=n.__c.__z)&&(t.__u|=m,p=s=[],l.nodeType==8?d=Ue(l,s):s.push(l),d=s[0]||d),(l=M.__b)&&l(t);e:if(typeof H=="function"){g=i.length;try{if(D=t.props,w=(l=H.prototype)&&l.render,v=(l=H.contextType)&&r[l.__c],k=l?v?v.props.value:l.__:r,(u=n.__c)?(t.__c=u,2&u.__g&&(u.__g|=1)):(w?t.__c=u=new H(D,k):(t.__c=u=new He(D,k),u.constructor=H,u.render=zn),v&&v.sub(u),u.state||(u.state={}),u.__n=r,u.__g|=8,u.__h=[],u.__k=[]),w&&(u.__s||(u.__s=u.state),H.getDerivedStateFromProps&&(u.__s==u.state&&(u.__s=le({},u.__s)),le(u.__s,H.getDerivedStateFromProps(D,u.__s)))),h=u.props,_=u.state,u.__v=t,n.__c){if(D!==h&&w&&!H.getDerivedStateFromProps&&u.componentWillReceiveProps&&u.componentWillReceiveProps(D,k),t.__v==n.__v&&!(8&u.__g)||!(4&u.__g)&&u.shouldComponentUpdate&&u.shouldComponentUpdate(D,u.__s,k)===!1){t.__v!=n.__v&&(u.props=D,u.state=u.__s,u.__g&=-9),t.__e=n.__e,t.__k=n.__k,t.__k.some(function(V){V&&(V.__=t)}),ze.push.apply(u.__h,u.__k),u.__k=[],u.__h.length&&i.push(u),d=me(n);break e}u.componentWillUpdate&&u.componentWillUpdate(D,u.__s,k),w&&u.componentDidUpdate&&u.__h.push(function(){u.componentDidUpdate(h,_,y)})}else w&&!H.getDerivedStateFromProps&&u.componentWillMount&&u.componentWillMount(),w&&u.componentDidMount&&u.__h.push(u.componentDidMount);u.context=k,u.props=D,u.__P=e,u.__g&=-5,j=M.__r,z=w?1:25;do u.__g&=-9,j&&j(t),l=u.render(u.props,u.state=u.__s,u.context);while(8&u.__g&&--z);w&&(ze.push.apply(u.__h,u.__k),u.__k=[]),u.state=u.__s,u.getChildContext&&(r=le({},r,u.getChildContext())),w&&n.__c&&u.getSnapshotBeforeUpdate&&(y=u.getSnapshotBeforeUpdate(h,_)),ie=l&&l.type===re&&l.key==null?l.props.children:l,D.__P&&(l=d,a=(e=D.__P).namespaceURI,m=s=null,n.props&&n.props.__P!=e&&(n.__k.some(function(V){V&&wt(V,V)}),n.__k=null),d=n.__k&&me(n,0)),d=nn(e,ie,t,n,r,a,s,i,d,m,f),D.__P&&(t.__e=null,d=l),t.__u&=-161,p&&p.some(ue),u.__h.length&&i.push(u),1&u.__g&&(u.__g&=-4)}catch(V){if(i.length=g,t.__v=null,m||s)if(V&&V.then){if(t.__u|=128|m,s){for(~(G=s.indexOf(d||void 0))||(G=s.length);(Y=s[G-1])&&Y.nodeType==8;)G--;for(;G<s.length;G++)if(Y=s[G])if(s[G]=null,B){if(Y==ce)break}else{if(Y.nodeType!=8)break;Y.data.startsWith("$s")&&(ce=Ue(B=Y))}}if(!B){for(;d&&d.nodeType==8&&d.nextSibling;)d=d.nextSibling;B=d}(l=Ue(B=t.__c.__z||(t.__c.__z=B)))?(t.__e=B,d=l):t.__e=d,d=d&&d.nextSibling}else s&&s.some(ue);else t.__e=n.__e;t.__k||(t.__k=n.__k||[]),t.__k.some(function(S){S&&(S.__=t)}),V&&V.then||an(t),(l=n.__c)&&l.__v!=t&&((t.__c=l).__v=t),M.__e(V,t,n)}}else d=t.__e=jn(n.__e,t,n,r,a,s,i,m,f,e);return(l=M.diffed)&&l(t),d}function Ue(e,t){if(e&&e.nodeType==8&&e.data.startsWith("$s"))for(var n=1;e=e.nextSibling;){if(e.nodeType==8){if(e.data.startsWith("$s"))n++;else if(e.data.startsWith("/$s")&&!--n)return e}t&&t.push(e)}}function an(e){e&&(e.__c&&(e.__c.__g|=4),e.__k&&e.__k.some(an))}function on(e,t,n){for(var r=0;r<n.length;)yt(n[r++],n[r++],n[r++]);M.__c&&M.__c(t,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(s){s.call(a)})}catch(s){M.__e(s,a.__v)}})}function jn(e,t,n,r,a,s,i,d,m,f){var l,p,g,u,h,_,y,D,w=n.props||je,v=t.props,k=t.type;if(k=="svg"?a="http://www.w3.org/2000/svg":k=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),s){for(l=0;l<s.length;l++)if((h=s[l])&&(k?h.localName==k:h.nodeType==3)){e=h,s[l]=null;break}}if(!e){if(D=f.ownerDocument||document,!k)return D.createTextNode(v);e=D.createElementNS(a,k,v.is?v:f),d&&(M.__m&&M.__m(t,s),d=!1),s=null}if(k){if(f=k=="template"&&e.content||e,s=k=="textarea"&&v.defaultValue!=null?null:s&&en.call(f.childNodes),!d&&s)for(w={},l=0;l<e.attributes.length;l++)w[(h=e.attributes[l]).name]=h.value;for(l in w)h=w[l],l=="dangerouslySetInnerHTML"?g=h:l=="children"||l in v||l=="value"&&"defaultValue"in v||l=="checked"&&"defaultChecked"in v||Oe(e,l,null,h,a);for(l in v)h=v[l],l=="children"?u=h:l=="dangerouslySetInnerHTML"?p=h:l=="value"?_=h:l=="checked"?y=h:d&&typeof h!="function"||w[l]===h||Oe(e,l,h,w[l],a);p?(d||g&&(p.__html==g.__html||p.__html==e.innerHTML)||(e.innerHTML=p.__html),t.__k=[]):(g&&(e.textContent=""),(k=="foreignObject"||a=="http://www.w3.org/1998/Math/MathML"&&Un.test(k))&&(a="http://www.w3.org/1999/xhtml"),nn(f,u,t,n,r,a,s,i,s?s[0]:n.__k&&me(n,0),d,m),s&&s.some(ue)),d&&k!="textarea"||(l="value",k=="progress"&&_==null?e.removeAttribute(l):_==null||_===e[l]&&(k!="progress"||_)||Oe(e,l,_,w[l],a),l="checked",y!=null&&y!=e[l]&&Oe(e,l,y,w[l],a))}else w===v||d&&e.data==v||(e.data=v);return e}function yt(e,t,n,r){try{typeof e=="function"?t?t.__x=e(t)||1:r&&(r=r.__c||r.__e)&&(t=r.__x)&&(r.__x=null,typeof t=="function"?t():e(null)):e.current=t}catch(a){M.__e(a,n)}}function wt(e,t,n){var r,a,s,i;if(M.unmount&&M.unmount(e),!(r=e.ref)||r.current&&r.current!=e.__e||yt(r,null,t,e),r=e.__c){if(r.componentWillUnmount)try{r.componentWillUnmount()}catch(d){M.__e(d,t)}r.__P=r.__n=null}if(r=e.__k)for(i=0;i<r.length;i++)r[i]&&wt(r[i],t,typeof e.type!="function"||n&&!e.props.__P);n||((r=e.__c)&&(r=r.__z)&&(a=Ue(r,s=[]))&&(r==e.__e&&s.some(ue),ue(a),ue(r)),ue(e.__e)),e.__e=e.__c=e.__=null}function zn(e,t,n){return this.constructor(e,n)}function Gn(e,t){var n,r,a,s;M.__&&M.__(e,t),t.nodeType==9&&(t=t.documentElement),r=(n=e&&32&e.__u)?null:t.__k,t.__k=Be(re,{children:[e]}),a=[],s=[],bt(t,t.__k,r||je,je,t.namespaceURI,r?null:t.firstChild?en.call(t.childNodes):null,a,r?r.__e:t.firstChild,n,s),on(a,t.__k,s),t.__k.props.children=null}function sn(e){function t(n){var r,a;return this.getChildContext||(r=new Set,(a={})[t.__c]=this,this.getChildContext=function(){return a},this.shouldComponentUpdate=function(s){this.props.value!=s.value&&r.forEach(function(i){i.__g|=4,ut(i)})},this.sub=function(s){r.add(s);var i=s.componentWillUnmount;s.componentWillUnmount=function(){r.delete(s),i&&i.call(s)}}),n.children}return t.__c="__cC"+Yt++,t.__=e,t.Provider=(t.Consumer=function(n,r){return n.children(r)}).contextType=t,t}M={__e:function(e,t,n,r){for(var a,s,i;t=t.__;)if((a=t.__c)&&(t=a.__v)&&!(1&a.__g)){a.__g|=4;try{if((i=(s=a.constructor)&&s.getDerivedStateFromError)&&a.setState(s.getDerivedStateFromError(e)),a.componentDidCatch&&(a.componentDidCatch(e,r||{}),i=1),i&&8&a.__g)return void(a.__g|=2)}catch(d){e=d}}throw We=0,e}},Jt=0,He.prototype.setState=function(e,t){var n=this.__s;n&&n!=this.state||(n=this.__s=le({},this.state)),typeof e=="function"&&(e=e(le({},n),this.props)),e&&(le(n,e),this.__v&&(t&&this.__k.push(t),ut(this)))},He.prototype.forceUpdate=function(e){this.__v&&(this.__g|=4,e&&this.__h.push(e),ut(this))},He.prototype.render=re,ae=[],We=0,Xt=function(e,t){return e.__v.__b-t.__v.__b},qe=Symbol(),Kt=/(PointerCapture)$|Capture$/i,_t=0,dt={},Yt=0;var Jn=Symbol.for("pv"),Xn=0;function c(e,t,n,r,a,s){t||(t={});var i,d,m=t;if("ref"in m&&typeof e!="function")for(d in m={},t)d=="ref"?i=t[d]:m[d]=t[d];var f={type:e,props:m,key:n,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:Jn,__v:--Xn,__i:-1,__u:0};return M.vnode&&M.vnode(f),f}var cn,T,Lt,lt=Object.is,Ce=0,dn=[],Ge=[],L=M,Tt=L.__r,xt=L.diffed,Nt=L.__c,Ot=L.unmount;function he(e){var t=cn++;L.__h&&L.__h(T,t,Ce||e),Ce=0;var n=T.__H||(T.__H={__:[],__h:[]});return n.__[t]||(n.__[t]={})}function J(e){return Ce=1,Kn(mn,e)}function Kn(e,t,n){var r,a=he(2);return a.t=e,a.__c||(a.__=[mn(void 0,t),function(s){var i=(a.__N||a.__)[0],d=a.t(i,s);lt(i,d)||(a.__N=[d,a.__[1]],a.__c.setState({}))}],a.__c=T,T.__f||(T.__f=!0,T.shouldComponentUpdate=(r=T.shouldComponentUpdate,function(s,i,d){var m=this.__H;if(!m)return!0;var f=!1,l=this.props!=s;if(m.__.some(function(g){g.__N&&(f=!0,lt(g.__[0],g.__N[0])||(l=!0))}),r){var p=r.call(this,s,i,d);return f?p||l:p}return!f||l}))),a.__}function Q(e,t){var n=he(3);!L.__s&&vt(n.__H,t)&&(n.__P=!0,n.__=e,n.u=t,T.__H.__h.push(n))}function Yn(e,t){var n=he(4);!L.__s&&vt(n.__H,t)&&(n.__P=!1,n.__=e,n.u=t,T.__h.push(n))}function Se(e){return Ce=5,St(function(){return{current:e}},[])}function St(e,t){var n=he(7);return vt(n.__H,t)&&(n.__=e(),n.__H=t),n.__}function Zn(e,t){return Ce=8,St(function(){return e},t)}function un(e){var t=T.context[e.__c],n=he(9);return n.c=e,t?(n.__==null&&(n.__=!0,t.sub(T)),t.props.value):e.__}function er(e){var t=he(10),n=J();return t.__=e,T.componentDidCatch||(T.componentDidCatch=function(r,a){t.__&&t.__(r,a),n[1](r)}),[n[0],function(){return n[1]()}]}function tr(){for(var e=he(11),t=T.__v;!e.__;){var n=t.__c||t,r=n.__m||!t.__&&(n.__m=["P0",0]);r&&(e.__=r[0]+"-"+r[1]++),t=t.__}return e.__}function ln(e){for(var t,n=[],r=function(){try{ke(t)}catch(a){e?L.__e(a,{__:(t=t.__P)&&t.__v}):(t.__c=function(){throw a},n.push(t))}};t=Ge.shift();)r();Ge=n}function nr(){var e;do for(ln(1);e=dn.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(ke),t.__h.some(mt),t.__h=[]}catch(n){t.__h=[],L.__e(n,e.__v)}}while(Ge.length)}L.__k=ln,L.__r=function(e){Tt&&Tt(e);var t=e.__c,n=t.__H;n&&(T==t?t.__h=[]:(n.__h.some(ke),n.__h.some(mt)),n.__h=[],n.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})),T=t,cn=0},L.diffed=function(e){xt&&xt(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&qt(dn.push(t)),t.__H.__.some(function(n){n.u&&(n.__H=n.u)})),T=null},L.__c=function(e,t){t.some(function(n){try{n.__h.some(ke),n.__h=n.__h.filter(function(r){return!r.__||mt(r)})}catch(r){n.__h=[function(){throw r}]}}),Nt&&Nt(e,t)},L.unmount=function(e){Ot&&Ot(e);var t,n,r=e.__c;r&&r.__H&&(r.__H.__.some(function(a){try{if(a.__P&&a.__c){if(n===void 0){for(n=e.__;n&&(!n.__c||!n.__c.__P);)n=n.__;n=n&&n.__c}a.__P=n,qt(Ge.push(a))}else ke(a)}catch(s){t=s}}),r.__H=void 0,t&&L.__e(t,r.__v))};var Vt=typeof requestAnimationFrame=="function";function rr(e){var t=function(){clearTimeout(n),Vt&&cancelAnimationFrame(r),setTimeout(e)},n=setTimeout(t,35),r=Vt&&requestAnimationFrame(t)}function qt(e){e!=1&&Lt==L.requestAnimationFrame||((Lt=L.requestAnimationFrame)||rr)(nr)}function ke(e){var t=e.__c;typeof t=="function"&&(e.__c=void 0,t())}function mt(e){e.__c=e.__()}function vt(e,t){return!e||e.length!=t.length||t.some(function(n,r){return!lt(n,e[r])})}function mn(e,t){return typeof t=="function"?t(e):t}class o extends String{__apiType;value;__meta__;constructor(t,n){super(t),this.value=t,this.__meta__=n}toString(){return this.value}}new o(`
    fragment Paging on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:"Paging"});new o(`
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
    `,{fragmentName:"BotHealth"});new o(`
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
    `,{fragmentName:"MemberRef"});new o(`
    fragment BotWork on Action {
  id
  kind
  state
  attempt
  error
  retryObstacle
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
}`,{fragmentName:"BotWork"});new o(`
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
}`,{fragmentName:"HearingRow"});new o(`
    fragment HearingWhole on Hearing {
  ...HearingRow
  facts
  defence
  allowed
  viewerPowers {
    canDecide
    kinds
    obstacles
  }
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
}`,{fragmentName:"HearingWhole"});new o(`
    fragment LibraryFile on File {
  id
  name
  contentType
  size
  path
}
    `,{fragmentName:"LibraryFile"});new o(`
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
}`,{fragmentName:"LibraryCard"});new o(`
    fragment LibraryDetail on Resource {
  ...LibraryCard
  link
  version
  updatedAt
  postURL
  viewerCanEdit
  viewerRights {
    edit
    whyNotEdit
    delete
    deleteReplies
    restore
    markObsolete
    clearObsolete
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
}`,{fragmentName:"LibraryDetail"});new o(`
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
}`,{fragmentName:"LibraryVersion"});new o(`
    fragment LibraryCounts on ResourceCounts {
  categories {
    category {
      id
      name
    }
    count
  }
  tags {
    name
    count
  }
}
    `,{fragmentName:"LibraryCounts"});new o(`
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
    ... on Case {
      number
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"LogLine"});new o(`
    fragment PrivacyKept on KeptData {
  runningSanctions
  warnings
  negativeXP
  badges
}
    `,{fragmentName:"PrivacyKept"});new o(`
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
}`,{fragmentName:"PrivacyHeld"});new o(`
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
    `,{fragmentName:"QueueCaseRow"});new o(`
    fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}
    `,{fragmentName:"SanctionNext"});new o(`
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
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"QueuePerson"});new o(`
    fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  obstacle
  nextSteps {
    ...SanctionNext
  }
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
  }
}
fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}`,{fragmentName:"QueueCase"});new o(`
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
}`,{fragmentName:"QueueAppealRow"});new o(`
    fragment SanctionRow on Sanction {
  id
  member {
    ...MemberRef
  }
  ladder {
    key
    name
    steps {
      kind
    }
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
  untold
  liftObstacle
  retryObstacle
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
}`,{fragmentName:"SanctionRow"});new o(`
    fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"SanctionReleased"});new o(`
    fragment QueueAppeal on Appeal {
  ...QueueAppealRow
  answer
  obstacle
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
      ...SanctionReleased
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
    steps {
      kind
    }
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
  untold
  liftObstacle
  retryObstacle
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
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`,{fragmentName:"QueueAppeal"});new o(`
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
    `,{fragmentName:"RewardsQuest"});new o(`
    fragment RewardsLevel on Member {
  xp
  level
  xpBalance
  nextLevelCost
  seasonXP
  position
  gradeLevel
  podium {
    place
    season
  }
}
    `,{fragmentName:"RewardsLevel"});new o(`
    fragment RewardsBadge on Badge {
  id
  name
  measure
  target
  xp
}
    `,{fragmentName:"RewardsBadge"});new o(`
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
}`,{fragmentName:"RewardsEarned"});new o(`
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
}`,{fragmentName:"RewardsStanding"});new o(`
    fragment SanctionInForce on Sanction {
  id
  kind
  minutes
  state
  endsAt
  liftCause
}
    `,{fragmentName:"SanctionInForce"});new o(`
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
  resetObstacle
  nextOpensHearing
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
}`,{fragmentName:"SanctionWarnings"});new o(`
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
    `,{fragmentName:"SanctionOwn"});new o(`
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
    `,{fragmentName:"SettingsImportReport"});new o(`
    fragment SettingsTag on Tag {
  id
  name
  resourceCount
  pinned
  forumTagID
  category {
    id
    name
  }
}
    `,{fragmentName:"SettingsTag"});new o(`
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
    `,{fragmentName:"SettingsQuest"});new o(`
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
    `,{fragmentName:"VillageSpace"});new o(`
    fragment VillageHouse on Space {
  id
  name
  open
  channelID
  viewerAccess
  knockRefusal
  host {
    ...MemberRef
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`,{fragmentName:"VillageHouse"});new o(`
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
}`,{fragmentName:"VillageMotion"});const ar=new o(`
    subscription Changed {
  changed
}
    `),or=new o(`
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
    `),sr=new o(`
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
}`),ir=new o(`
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
    recentSince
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
}`),fa=new o(`
    query MemberSearch($search: String!, $rank: Rank, $sanctioner: Boolean!) {
  findMembers(search: $search, rank: $rank) {
    ...MemberRef
    present @include(if: $sanctioner)
    banned @include(if: $sanctioner)
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}`),pa=new o(`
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
}`),ha=new o(`
    query BotActions($states: [ActionState!]!, $first: Int, $after: Cursor) {
  actions(states: $states, first: $first, after: $after) {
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
  retryObstacle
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
}`),_a=new o(`
    query BotCounts($states: [ActionState!]!) {
  botStatus {
    ...BotHealth
  }
  actions(states: $states, first: 1) {
    totalCount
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
}`),ba=new o(`
    mutation BotRetry($id: ID!) {
  retryAction(id: $id) {
    id
  }
}
    `),ya=new o(`
    mutation BotControl($action: BotAction!) {
  controlBot(action: $action) {
    desired
  }
}
    `),wa=new o(`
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
}`),Sa=new o(`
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
  viewerPowers {
    canDecide
    kinds
    obstacles
  }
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
}`),va=new o(`
    query HearingOpen($discordID: Snowflake!) {
  hearings(closed: false, discordID: $discordID, first: 1) {
    edges {
      node {
        id
      }
    }
  }
  member(discordID: $discordID) {
    rank
  }
}
    `),Ra=new o(`
    query HearingRecord($discordID: Snowflake!) {
  hearings(closed: false, discordID: $discordID, first: 1) {
    totalCount
  }
  member(discordID: $discordID) {
    anonymous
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
    `),Da=new o(`
    mutation HearingSummon($input: SummonInput!) {
  summon(input: $input) {
    id
  }
}
    `),Ia=new o(`
    mutation HearingAcknowledge($id: ID!, $stage: HearingStage!) {
  acknowledgeHearing(id: $id, stage: $stage) {
    id
  }
}
    `),$a=new o(`
    mutation HearingDefend($id: ID!, $text: String!) {
  defend(id: $id, text: $text) {
    id
  }
}
    `),Ma=new o(`
    mutation HearingDecide($id: ID!, $input: RulingInput!) {
  decideHearing(id: $id, input: $input) {
    id
  }
}
    `),ka=new o(`
    mutation HearingCarryOut($id: ID!, $banish: Boolean!) {
  carryOutHearing(id: $id, banish: $banish) {
    id
  }
}
    `),Ca=new o(`
    query LibraryResources($where: ResourceFilter, $orderBy: ResourceOrder!, $after: Cursor) {
  resources(where: $where, orderBy: $orderBy, first: 24, after: $after) {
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
}`),cr=new o(`
    query LibraryCategories {
  categories {
    id
    name
    description
    viewerCanShare
  }
}
    `),Ea=new o(`
    query LibraryEditor {
  categories {
    id
    name
    viewerCanShare
  }
  fileLimits {
    count
    size
    totalSize
  }
}
    `),Aa=new o(`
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
    `),Pa=new o(`
    query LibraryAuthor($discordID: Snowflake!) {
  member(discordID: $discordID) {
    name
  }
}
    `),La=new o(`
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
  viewerRights {
    edit
    whyNotEdit
    delete
    deleteReplies
    restore
    markObsolete
    clearObsolete
  }
}`),Ta=new o(`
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
}`),xa=new o(`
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
}`),Na=new o(`
    query LibraryReportCategories {
  reportCategories {
    id
    name
  }
}
    `),Oa=new o(`
    mutation LibraryShare($input: ShareResourceInput!) {
  shareResource(input: $input) {
    id
    repeat
  }
}
    `),Va=new o(`
    mutation LibraryUpdate($id: ID!, $input: UpdateResourceInput!) {
  updateResource(id: $id, input: $input) {
    id
  }
}
    `),qa=new o(`
    mutation LibraryDelete($id: ID!, $reason: String, $deleteReplies: Boolean) {
  deleteResource(id: $id, reason: $reason, deleteReplies: $deleteReplies) {
    id
  }
}
    `),Ba=new o(`
    mutation LibraryRestore($id: ID!) {
  restoreResource(id: $id) {
    id
  }
}
    `),Ha=new o(`
    mutation LibraryMarkObsolete($id: ID!) {
  markObsolete(id: $id) {
    id
  }
}
    `),Ua=new o(`
    mutation LibraryClearObsolete($id: ID!) {
  clearObsolete(id: $id) {
    id
  }
}
    `),Fa=new o(`
    mutation LibraryVote($id: ID!, $value: VoteValue) {
  vote(resourceID: $id, value: $value) {
    id
  }
}
    `),Qa=new o(`
    mutation LibraryReport($input: ReportResourceInput!) {
  reportResource(input: $input) {
    id
  }
}
    `),Wa=new o(`
    mutation LibraryRuleAbusive($id: ID!, $voterDiscordID: Snowflake!, $reason: String) {
  ruleVoteAbusive(
    resourceID: $id
    voterDiscordID: $voterDiscordID
    reason: $reason
  ) {
    id
  }
}
    `),ja=new o(`
    query LibrarySearch($search: String, $marked: Boolean!, $where: ResourceFilter, $orderBy: ResourceOrder!, $after: Cursor) {
  resources(
    search: $search
    where: $where
    orderBy: $orderBy
    first: 24
    after: $after
    typing: true
  ) {
    totalCount
    approximate
    correction
    counts {
      ...LibraryCounts
    }
    pageInfo {
      ...Paging
    }
    edges {
      markedTitle: title @include(if: $marked) {
        text
        marked
      }
      excerpt @include(if: $marked) {
        text
        marked
      }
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
}
fragment LibraryCounts on ResourceCounts {
  categories {
    category {
      id
      name
    }
    count
  }
  tags {
    name
    count
  }
}`),za=new o(`
    query LibraryFinishedSearch($search: String!) {
  resources(search: $search, first: 1) {
    approximate
  }
}
    `),Ga=new o(`
    query LibraryRelated($id: ID!) {
  relatedResources(id: $id) {
    id
    title
    status
    createdAt
    usefulCount
    category {
      name
    }
  }
}
    `),Ja=new o(`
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
    ... on Case {
      number
    }
  }
}`),Xa=new o(`
    query LogCase($id: ID!) {
  node(id: $id) {
    __typename
    ... on Event {
      case {
        id
        verdict
      }
    }
  }
}
    `),Ka=new o(`
    query LogCount($where: EventFilter) {
  events(where: $where, first: 1) {
    totalCount
  }
}
    `),Ya=new o(`
    query LogNames {
  ladders {
    key
    name
  }
  reportCategories(includeRetired: true) {
    key
    name
  }
  channels {
    channelID
    name
  }
  settings {
    key
    max
  }
}
    `),Za=new o(`
    query LogTargetName($targetID: ID!) {
  events(where: {targetID: $targetID}, first: 1) {
    edges {
      node {
        ...LogLine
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
    ... on Case {
      number
    }
  }
}`),eo=new o(`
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
    ... on Case {
      number
    }
  }
}`),to=new o(`
    query MembersList($search: String, $rank: Rank, $activeSince: Time, $includeAbsent: Boolean!, $after: Cursor) {
  members(
    search: $search
    rank: $rank
    activeSince: $activeSince
    includeAbsent: $includeAbsent
    after: $after
  ) {
    totalCount
    pageInfo {
      ...Paging
    }
    edges {
      node {
        ...MemberRef
        rank
        present
        banned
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
}`),no=new o(`
    query MemberProfile($discordID: Snowflake!, $staff: Boolean!, $sanctioner: Boolean!) {
  member(discordID: $discordID) {
    ...MemberRef
    ...RewardsLevel
    rank
    badges {
      ...RewardsEarned
    }
    present @include(if: $sanctioner)
    banned @include(if: $sanctioner)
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
  gradeLevel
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
}`),ro=new o(`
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
}`),ao=new o(`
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
}`),oo=new o(`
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
}`),so=new o(`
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
    `),io=new o(`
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
    steps {
      kind
    }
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
  untold
  liftObstacle
  retryObstacle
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
}`),co=new o(`
    mutation MemberAdjustXp($discordID: Snowflake!, $amount: Int!, $reason: String!) {
  adjustXP(discordID: $discordID, amount: $amount, reason: $reason) {
    id
  }
}
    `),uo=new o(`
    mutation MemberSetRank($discordID: Snowflake!, $rank: Rank!) {
  setRank(discordID: $discordID, rank: $rank) {
    id
  }
}
    `),lo=new o(`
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
    `),mo=new o(`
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
}`),go=new o(`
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
}`),fo=new o(`
    query OverviewTotal($figure: Figure!, $since: Time) {
  figureTotal(figure: $figure, since: $since)
}
    `),po=new o(`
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
}`),ho=new o(`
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
}`),_o=new o(`
    mutation PrivacyCancel {
  cancelErasure
}
    `),bo=new o(`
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
}`),yo=new o(`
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
  }
}
fragment QueueCase on Case {
  ...QueueCaseRow
  reportedVersion
  obstacle
  nextSteps {
    ...SanctionNext
  }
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
fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}`),wo=new o(`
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
}`),So=new o(`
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
    `),vo=new o(`
    mutation QueueDecide($id: ID!, $input: DecideCaseInput!) {
  decideCase(id: $id, input: $input) {
    id
  }
}
    `),Ro=new o(`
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
}`),Do=new o(`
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
}`),Io=new o(`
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
  obstacle
  decidedBy {
    ...MemberRef
  }
  sanction {
    ...SanctionRow
    member {
      ...QueuePerson
      ...SanctionReleased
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
    steps {
      kind
    }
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
  untold
  liftObstacle
  retryObstacle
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
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),$o=new o(`
    mutation QueueAnswer($id: ID!, $accept: Boolean!, $answer: String) {
  decideAppeal(id: $id, accept: $accept, answer: $answer) {
    sanction {
      member {
        ...SanctionReleased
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
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),Mo=new o(`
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
}`),ko=new o(`
    mutation QueueDetectCheating {
  detectCheating {
    id
  }
}
    `),Co=new o(`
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
  gradeLevel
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
}`),Eo=new o(`
    query RewardsSeasons {
  seasons {
    key
    endsAt
    closed
  }
}
    `),Ao=new o(`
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
}`),Po=new o(`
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
}`),Lo=new o(`
    mutation RewardsLevelUp($all: Boolean!, $level: Int!) {
  levelUp(all: $all, level: $level) {
    level
  }
}
    `),To=new o(`
    mutation RewardsSetPreferences($input: PreferencesInput!) {
  setPreferences(input: $input) {
    id
  }
}
    `),xo=new o(`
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
    steps {
      kind
    }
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
  untold
  liftObstacle
  retryObstacle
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
}`),No=new o(`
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
    `),Oo=new o(`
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
    `),Vo=new o(`
    query SanctionNext($ladder: String!, $discordID: Snowflake!) {
  nextStep(ladder: $ladder, discordID: $discordID) {
    ...SanctionNext
  }
}
    fragment SanctionNext on NextStep {
  ladder {
    key
    name
    steps {
      kind
    }
  }
  discordID
  name
  step
  kind
  minutes
  opensHearing
  obstacle
}`),qo=new o(`
    query SanctionRunning($discordID: Snowflake!) {
  sanctions(where: {discordID: $discordID, running: true}) {
    edges {
      node {
        ...SanctionInForce
        liftObstacle
      }
    }
  }
}
    fragment SanctionInForce on Sanction {
  id
  kind
  minutes
  state
  endsAt
  liftCause
}`),Bo=new o(`
    query SanctionsOnMe($discordID: Snowflake!) {
  member(discordID: $discordID) {
    sanctionsInForce {
      ...SanctionInForce
    }
  }
}
    fragment SanctionInForce on Sanction {
  id
  kind
  minutes
  state
  endsAt
  liftCause
}`),Ho=new o(`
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
  resetObstacle
  nextOpensHearing
  next {
    kind
    minutes
  }
}`),Uo=new o(`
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
}`),Fo=new o(`
    mutation SanctionGive($input: SanctionMemberInput!) {
  sanctionMember(input: $input) {
    id
  }
}
    `),Qo=new o(`
    mutation SanctionLift($id: ID!, $reason: String) {
  liftSanction(id: $id, reason: $reason) {
    member {
      ...SanctionReleased
    }
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),Wo=new o(`
    mutation SanctionRetry($id: ID!) {
  retrySanction(id: $id) {
    id
  }
}
    `),jo=new o(`
    mutation SanctionReset($input: ResetWarningsInput!) {
  resetWarnings(input: $input) {
    ...SanctionReleased
  }
}
    fragment MemberRef on Member {
  id
  discordID
  name
  anonymous
}
fragment SanctionReleased on Member {
  ...MemberRef
  present
  sanctionsInForce {
    id
  }
}`),zo=new o(`
    mutation SanctionAppeal($id: ID!, $text: String!) {
  appealSanction(id: $id, text: $text) {
    id
  }
}
    `),Go=new o(`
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
    `),Jo=new o(`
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
}`),Xo=new o(`
    query SettingsImportProgress {
  importProgress {
    done
    total
  }
}
    `),Ko=new o(`
    query MissedSearches($first: Int! = 100) {
  missedSearches(first: $first) {
    text
    count
    lastDay
  }
}
    `),Yo=new o(`
    query SettingsAliases {
  searchAliases {
    id
    names
  }
}
    `),Zo=new o(`
    query SettingsUsualAliases {
  usualSearchAliases
}
    `),es=new o(`
    mutation SettingsSaveAlias($id: ID, $names: [String!]!) {
  saveSearchAlias(id: $id, names: $names) {
    id
  }
}
    `),ts=new o(`
    mutation SettingsDeleteAlias($id: ID!) {
  deleteSearchAlias(id: $id) {
    id
  }
}
    `),ns=new o(`
    mutation SettingsDismissMissed($text: String!) {
  dismissMissedSearch(text: $text)
}
    `),rs=new o(`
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
    hidden
    readableByMembers
    allowedAsLog
  }
}
    `),as=new o(`
    mutation SettingsUpdateCommunity($input: UpdateCommunityInput!) {
  updateCommunity(input: $input) {
    id
  }
}
    `),os=new o(`
    query SettingsRoles {
  roles {
    roleID
    name
    rank
    administrator
    maySanction
  }
}
    `),ss=new o(`
    mutation SettingsMapRole($roleID: Snowflake!, $rank: Rank!) {
  mapRole(roleID: $roleID, rank: $rank) {
    roleID
  }
}
    `),is=new o(`
    mutation SettingsUnmapRole($roleID: Snowflake!) {
  unmapRole(roleID: $roleID) {
    roleID
  }
}
    `),cs=new o(`
    mutation SettingsAuthoriseRole($roleID: Snowflake!, $maySanction: Boolean!) {
  authoriseRole(roleID: $roleID, maySanction: $maySanction) {
    roleID
  }
}
    `),ds=new o(`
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
    `),us=new o(`
    mutation SettingsCreateCategory($input: CreateCategoryInput!) {
  createCategory(input: $input) {
    id
  }
}
    `),ls=new o(`
    mutation SettingsUpdateCategory($id: ID!, $input: UpdateCategoryInput!) {
  updateCategory(id: $id, input: $input) {
    id
  }
}
    `),ms=new o(`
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
  pinned
  forumTagID
  category {
    id
    name
  }
}`),gs=new o(`
    mutation SettingsRenameTag($id: ID!, $name: String!) {
  renameTag(id: $id, name: $name) {
    id
  }
}
    `),fs=new o(`
    mutation SettingsMergeTags($id: ID!, $intoID: ID!) {
  mergeTags(id: $id, intoID: $intoID) {
    id
  }
}
    `),ps=new o(`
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
    `),hs=new o(`
    mutation SettingsCreateReportCategory($input: CreateReportCategoryInput!) {
  createReportCategory(input: $input) {
    id
  }
}
    `),_s=new o(`
    mutation SettingsUpdateReportCategory($id: ID!, $input: UpdateReportCategoryInput!) {
  updateReportCategory(id: $id, input: $input) {
    id
  }
}
    `),bs=new o(`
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
}`),ys=new o(`
    query SettingsScreen($text: String!) {
  screen(text: $text) {
    blocked
    entries {
      value
    }
  }
}
    `),ws=new o(`
    mutation SettingsAddEntry($input: AddBlacklistEntryInput!) {
  addBlacklistEntry(input: $input) {
    id
  }
}
    `),Ss=new o(`
    mutation SettingsRemoveEntry($id: ID!) {
  removeBlacklistEntry(id: $id) {
    id
  }
}
    `),vs=new o(`
    query SettingsNumbers {
  settings {
    key
    value
    default
    min
    max
  }
}
    `),Rs=new o(`
    mutation SettingsSetNumber($key: SettingKey!, $value: Int) {
  setSetting(key: $key, value: $value) {
    key
  }
}
    `),Ds=new o(`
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
}`),Is=new o(`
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
    `),$s=new o(`
    mutation SettingsCreateQuest($period: QuestPeriod!, $input: CreateGoalInput!) {
  createQuest(period: $period, input: $input) {
    id
  }
}
    `),Ms=new o(`
    mutation SettingsUpdateQuest($id: ID!, $input: UpdateGoalInput!) {
  updateQuest(id: $id, input: $input) {
    id
  }
}
    `),ks=new o(`
    mutation SettingsCreateBadge($input: CreateGoalInput!) {
  createBadge(input: $input) {
    id
  }
}
    `),Cs=new o(`
    mutation SettingsUpdateBadge($id: ID!, $input: UpdateGoalInput!) {
  updateBadge(id: $id, input: $input) {
    id
  }
}
    `),Es=new o(`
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
}`),As=new o(`
    mutation SettingsDecideSuggestion($id: ID!, $approve: Boolean!, $reason: String) {
  decideSuggestion(id: $id, approve: $approve, reason: $reason) {
    id
  }
}
    `),Ps=new o(`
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
    `),Ls=new o(`
    mutation SettingsCreateLadder($input: CreateLadderInput!) {
  createLadder(input: $input) {
    key
  }
}
    `),Ts=new o(`
    mutation SettingsUpdateLadder($key: String!, $input: UpdateLadderInput!) {
  updateLadder(key: $key, input: $input) {
    key
  }
}
    `),xs=new o(`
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
}`),Ns=new o(`
    mutation SettingsCreateToken($name: String!, $scope: TokenScope!) {
  createToken(name: $name, scope: $scope) {
    secret
  }
}
    `),Os=new o(`
    mutation SettingsRevokeToken($id: ID!) {
  revokeToken(id: $id) {
    id
  }
}
    `),Vs=new o(`
    mutation SettingsPinTag($id: ID!, $pinned: Boolean!) {
  pinTag(id: $id, pinned: $pinned) {
    id
  }
}
    `),qs=new o(`
    query VillageWriteRefusal {
  village {
    writeRefusal
  }
}
    `),Bs=new o(`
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
    `),Hs=new o(`
    query VillageEmail {
  viewer {
    member {
      email
      pendingEmail
    }
  }
}
    `),Us=new o(`
    mutation VillageSetCode($contact: String!, $articles: [ArticleInput!]!) {
  setCode(contact: $contact, articles: $articles) {
    contact
  }
}
    `),Fs=new o(`
    mutation VillageAcceptCode {
  acceptCode {
    id
  }
}
    `),Qs=new o(`
    mutation VillageSponsor($discordID: Snowflake!) {
  sponsor(discordID: $discordID) {
    id
  }
}
    `),Ws=new o(`
    mutation VillageSetEmail($address: String) {
  setEmail(address: $address)
}
    `),js=new o(`
    mutation VillageConfirmEmail($code: String!) {
  confirmEmail(code: $code) {
    id
  }
}
    `),zs=new o(`
    query VillageSpaces {
  spaces {
    ...VillageSpace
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
}`),Gs=new o(`
    query VillageChannels {
  village {
    adoptableChannels {
      channelID
      name
    }
  }
}
    `),Js=new o(`
    mutation VillageCreateSpace($input: CreateSpaceInput!) {
  createSpace(input: $input) {
    id
  }
}
    `),Xs=new o(`
    mutation VillageUpdateSpace($id: ID!, $input: UpdateSpaceInput!) {
  updateSpace(id: $id, input: $input) {
    id
  }
}
    `),Ks=new o(`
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
  knockRefusal
  host {
    ...MemberRef
  }
}`),Ys=new o(`
    query VillageOwnHouse {
  village {
    openHouseRefusal
  }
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
  knockRefusal
  host {
    ...MemberRef
  }
}`),Zs=new o(`
    query VillageGuests($id: ID!) {
  node(id: $id) {
    __typename
    ... on Space {
      guests {
        access
        member {
          ...MemberRef
          rank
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
}`),ei=new o(`
    mutation VillageOpenHouse($name: String!) {
  openHouse(name: $name) {
    id
  }
}
    `),ti=new o(`
    mutation VillageKnock($id: ID!) {
  knock(houseID: $id) {
    id
  }
}
    `),ni=new o(`
    mutation VillageSetGuest($id: ID!, $discordID: Snowflake!, $access: Access!) {
  setGuest(houseID: $id, discordID: $discordID, access: $access) {
    id
  }
}
    `),ri=new o(`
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
}`),ai=new o(`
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
}`),oi=new o(`
    mutation VillageSetSeats($seats: [SeatInput!]!) {
  setSeats(seats: $seats) {
    seats {
      key
    }
  }
}
    `),si=new o(`
    mutation VillageNameDelegate($discordID: Snowflake) {
  nameDelegate(discordID: $discordID) {
    delegate {
      id
    }
  }
}
    `),ii=new o(`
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
}`),ci=new o(`
    mutation VillagePropose($text: String!) {
  proposeMotion(text: $text) {
    id
  }
}
    `),di=new o(`
    mutation VillageVote($id: ID!, $inFavour: Boolean!) {
  voteOnMotion(id: $id, inFavour: $inFavour) {
    id
  }
}
    `),ui=new o(`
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
    `),li=new o(`
    mutation VillageSetUp($contact: String, $adopt: [AdoptionInput!]) {
  setUpVillage(contact: $contact, adopt: $adopt) {
    contact
  }
}
    `),mi=new o(`
    mutation VillageClose {
  closeVillage {
    isVillage
  }
}
    `),Rt=new Map,Bt="ruche.scroll",dr=15e3;let gn;function fn(e){gn?.abort(),Rt.set(e,scrollY)}function Dt(e){const t=Rt.get(e);if(t===void 0)return;const n=gn=new AbortController,r=document.documentElement;let a={top:t,height:0};function s(){scrollTo({top:t}),a={top:scrollY,height:r.scrollHeight}}const i=new ResizeObserver(s);i.observe(document.body),n.signal.addEventListener("abort",()=>i.disconnect());const d=()=>scrollY!==a.top&&r.scrollHeight===a.height;addEventListener("scroll",()=>d()&&n.abort(),{signal:n.signal});for(const m of["pointerdown","keydown"])addEventListener(m,()=>n.abort(),{signal:n.signal});setTimeout(()=>n.abort(),dr),s()}function ur(){history.scrollRestoration="manual";try{const e=Number(sessionStorage.getItem(Bt)),[t]=performance.getEntriesByType("navigation");addEventListener("pagehide",()=>sessionStorage.setItem(Bt,`${scrollY}`)),t?.type==="reload"&&Rt.set(location.href,e),Dt(location.href)}catch{}}function K(e){const t=new Set;return{get:()=>e,set(n){if(n!==e){e=n;for(const r of[...t])r()}},watch(n){return t.add(n),()=>t.delete(n)}}}function pn(e,t,n){const r=`ruche.${e}`,a=K(n);try{a.set(t.find(s=>s===localStorage.getItem(r))??n),a.watch(()=>localStorage.setItem(r,a.get()))}catch{}return a}function ee(e){const[,t]=J(e.get());return Yn(()=>{const n=()=>t(e.get());return n(),e.watch(n)},[e]),e.get()}const Ee=K(location.href),lr=/^\/(graphql|files|appeal|auth|licences\.txt)(\/|$)/,hn=()=>history.state?.list;function Te(e,{replace:t=!1,returning:n=!1}={}){const{pathname:r}=new URL(e,location.href),a=r===location.pathname,s=[hn(),location.href].find(i=>i&&r.startsWith(`${new URL(i).pathname}/`));fn(Ee.get()),history[t?"replaceState":"pushState"]({list:s},"",e),Ee.set(location.href),a||scrollTo(0,0),n&&Dt(location.href)}function mr(){addEventListener("popstate",()=>{fn(Ee.get()),Ee.set(location.href),Dt(location.href)}),addEventListener("click",e=>{const t=e.target instanceof Element?e.target.closest("a"):null;!(t instanceof HTMLAnchorElement)||e.defaultPrevented||e.button||e.metaKey||e.ctrlKey||e.shiftKey||e.altKey||t.target||t.hash||t.hasAttribute("download")||t.origin!==location.origin||lr.test(t.pathname)||(e.preventDefault(),Te(t.href,{returning:t.hasAttribute("data-return")}))})}function ve(){return new URL(ee(Ee))}function xe(e,t={}){const n=new URLSearchParams(Object.entries(t).flatMap(([r,a])=>a==null||a===""?[]:[[r,`${a}`]])).toString();return n?`${e}?${n}`:e}function gr(e){return xe(location.pathname,{...Object.fromEntries(new URLSearchParams(location.search)),...e})}function gi(){return[Object.fromEntries(ve().searchParams),(t,n)=>Te(gr(t),n)]}function Re(){return/^\/c\/(\d+)/.exec(location.pathname)?.[1]}function ge(e,t){return xe(`/c/${Re()}/${e}`,t)}function fr(e,t){const n=[location.href,hn()].map(r=>new URL(r??location.href)).find(({pathname:r})=>r===ge(e));return ge(e,{...Object.fromEntries(n?.searchParams??[]),...t})}function Je(e,t){const[n,r]=[e.split("/"),t.replace(/\/$/,"").split("/")];if(n.length!==r.length)return null;const a={};for(const[s,i]of n.entries())if(i.startsWith(":")&&r[s])a[i.slice(1)]=r[s];else if(i!==r[s])return null;return a}const pr=navigator.languages.find(e=>/^(fr|en)\b/.test(e)),W=pn("language",["fr","en"],pr?.startsWith("en")?"en":"fr");function O(e,t){return new Proxy(e,{get:(n,r)=>(W.get()==="fr"?t:e)[r]})}function se(e,t){return e.toLocaleString(W.get(),t)}function fi(e){return se(e,{signDisplay:"exceptZero"})}function Z(e,t,n=`${t}s`){return`${se(e)} ${new Intl.PluralRules(W.get()).select(e)==="one"?t:n}`}function pi(e){return new Date(e).toLocaleString(W.get(),{dateStyle:"medium",timeStyle:"short"})}function hi(e){return new Date(e).toLocaleDateString(W.get(),{day:"numeric",month:"short",timeZone:"UTC"})}const gt=[["year",365*86400],["month",30*86400],["day",86400],["hour",3600],["minute",60]];function _i(e,t){const n=(Date.parse(e)-t)/1e3,r=new Intl.RelativeTimeFormat(W.get(),{numeric:"auto"}),a=gt.find(([,s])=>Math.abs(n)>=s*(s>3600?2:1));return a?r.format(Math.round(n/a[1]),a[0]):r.format(0,"second")}function hr(e){const[t,n]=gt.slice(2).find(([,r])=>e*60%r===0)??gt[4];return se(e*60/n,{style:"unit",unit:t,unitDisplay:"long"})}function bi(e){const[t,n]=e>=1e6?["megabyte",e/1e6]:["kilobyte",Math.max(e/1e3,.1)];return se(n,{style:"unit",unit:t,maximumFractionDigits:1})}const X=O({cancel:"Cancel",close:"Close",save:"Save",retry:"Retry",loading:"Loading…",loadFailed:"This couldn’t be loaded",unreachable:"The server can’t be reached. Check your connection, then try again.",more:"Show more",shown:(e,t)=>`${se(e)} of ${se(t)}`,all:"All",reason:"Reason",member:"Member",anonymous:"Anonymous",when:"When",forGood:"for good"},{cancel:"Annuler",close:"Fermer",save:"Enregistrer",retry:"Réessayer",loading:"Chargement…",loadFailed:"Le chargement a échoué",unreachable:"Le serveur est injoignable. Vérifie ta connexion, puis réessaie.",more:"Afficher la suite",shown:(e,t)=>`${se(e)} sur ${se(t)}`,all:"Tout",reason:"Motif",member:"Membre",anonymous:"Anonyme",when:"Quand",forGood:"sans fin"}),_n=O({VISITOR:"Visitor",NEWCOMER:"Newcomer",MEMBER:"Member",MODERATOR:"Moderator",ADMIN:"Admin",OWNER:"Owner"},{VISITOR:"Visiteur",NEWCOMER:"Nouveau",MEMBER:"Membre",MODERATOR:"Modérateur",ADMIN:"Admin",OWNER:"Propriétaire"}),_r={VISITOR:"Passant",NEWCOMER:"Arrivant",MEMBER:"Villageois",MODERATOR:"Auxiliaire",ADMIN:"Échevin",OWNER:"Bourgmestre"},bn=K(!1),br=new Proxy(_r,{get:(e,t)=>(bn.get()?e:_n)[t]}),yi=O({ACTIVE:"Active",OBSOLETE:"Obsolete",DELETED:"Deleted",REMOVED:"Removed"},{ACTIVE:"Active",OBSOLETE:"Obsolète",DELETED:"Supprimée",REMOVED:"Retirée"}),wi=O({UPHELD:"Upheld",DISMISSED:"Dismissed",UNJUSTIFIED:"Unjustified"},{UPHELD:"Retenu",DISMISSED:"Classé sans suite",UNJUSTIFIED:"Injustifié"}),Ht=O({TIMEOUT:"Timeout",BAN_ROLE:"Ban role",JAIL:"Jail",BAN:"Ban",LIMITATION:"Limitation",DEMOTION:"Demotion",INTERDICTION:"Interdiction",BANISHMENT:"Banishment"},{TIMEOUT:"Exclusion temporaire",BAN_ROLE:"Rôle de ban",JAIL:"Prison",BAN:"Bannissement",LIMITATION:"Limitation",DEMOTION:"Rétrogradation",INTERDICTION:"Interdiction",BANISHMENT:"Bannissement du village"}),Si=O({PENDING:"Pending",APPLIED:"In force",FAILED:"Failed",EXPIRED:"Over",LIFTED:"Lifted",DEFERRED:"Sent to a hearing"},{PENDING:"En attente",APPLIED:"En cours",FAILED:"Échouée",EXPIRED:"Terminée",LIFTED:"Levée",DEFERRED:"Renvoyée en audience"});function vi({kind:e,minutes:t}){return e==="DEMOTION"?Ht[e]:`${Ht[e]}, ${t==null?X.forGood:hr(t)}`}const Ri=O({SHARE:"Share",USEFUL_VOTE:"Useful vote received",USELESS_VOTE:"Useless vote received",VOTE_REVERSED:"Vote taken back",RESOURCE_DELETED:"Resource deleted",RESOURCE_REMOVED:"Resource removed",RESOURCE_RESTORED:"Resource restored",REPORT_UPHELD:"Report upheld",REPORT_UNJUSTIFIED:"Unjustified report",ABUSIVE_VOTE:"Abusive vote",CHEATING:"Cheating",QUEST:"Quest",BADGE:"Badge",ACTIVITY_BONUS:"Activity bonus",ADJUSTMENT:"Adjustment",IMPORT:"Import",CARRIED_OVER:"Carried over after an erasure"},{SHARE:"Partage",USEFUL_VOTE:"Vote utile reçu",USELESS_VOTE:"Vote inutile reçu",VOTE_REVERSED:"Vote annulé",RESOURCE_DELETED:"Ressource supprimée",RESOURCE_REMOVED:"Ressource retirée",RESOURCE_RESTORED:"Ressource restaurée",REPORT_UPHELD:"Signalement retenu",REPORT_UNJUSTIFIED:"Signalement injustifié",ABUSIVE_VOTE:"Vote abusif",CHEATING:"Triche",QUEST:"Quête",BADGE:"Badge",ACTIVITY_BONUS:"Bonus d’activité",ADJUSTMENT:"Ajustement",IMPORT:"Import",CARRIED_OVER:"Report après un effacement"});class It extends Error{constructor(t,n={}){super(t),this.details=n,this.code=typeof n.code=="string"?n.code:"INTERNAL",this.field=typeof n.field=="string"?n.field:void 0}details;code;field}const et=()=>new It(X.unreachable,{code:"NETWORK"}),fe=K(0);function Xe({message:e,extensions:t}){const n=new It(e,t);return(n.code==="FORBIDDEN"||n.code==="UNAUTHENTICATED")&&fe.set(fe.get()+1),n}function tt(){const e=Re();return{"Accept-Language":W.get(),...e&&{"Ruche-Community":e}}}function Di(e){return xe(e.path,{community:Re()})}async function Ii(e){const t=await fetch(e,{headers:tt()}).catch(()=>{}),n=t?.ok&&await t.blob().catch(()=>{});if(n)return n;if(!t?.headers.get("Content-Type")?.startsWith("text/plain"))throw et();const r=await t.text().catch(()=>X.unreachable);throw Xe({message:r,extensions:t.status===401?{code:"UNAUTHENTICATED"}:{}})}function yr(e,t){const n=new Map,r=(i,d)=>i instanceof Blob?(n.set(d,i),null):Array.isArray(i)?i.map((m,f)=>r(m,`${d}.${f}`)):!i||typeof i!="object"?i:Object.fromEntries(Object.entries(i).map(([m,f])=>[m,r(f,`${d}.${m}`)])),a=JSON.stringify({query:e,variables:r(t,"variables")});if(!n.size)return a;const s=new FormData;return s.set("operations",a),s.set("map",JSON.stringify(Object.fromEntries([...n.keys()].map((i,d)=>[d,[i]])))),[...n.values()].forEach((i,d)=>s.set(`${d}`,i)),s}async function yn(e,t,{key:n,signal:r}={}){const a=yr(e.toString(),t),s=tt();typeof a=="string"&&(s["Content-Type"]="application/json"),n&&(s["Idempotency-Key"]=n);const i=await fetch("/graphql",{method:"POST",headers:s,body:a,signal:r}).then(d=>d.json()).catch(()=>{});if(i?.errors?.[0])throw Xe(i.errors[0]);if(!i?.data)throw et();return i.data}const ft=K(0);function wn(){ft.set(ft.get()+1)}const pt=K(0),we=K(0);async function wr(){await Ut(),pt.set(pt.get()+1),await new Promise(e=>setTimeout(e,200)),await Ut()}function Ut(){return new Promise(e=>{const t=()=>we.get()||(n(),e()),n=we.watch(t);t()})}function Sn(e,t,n=0){const[r,a]=J(0),s=`${ee(ft)} ${r} ${n}`,i=ee(pt),[d,m]=J({}),f=Se(t);f.current=t,Q(()=>{if(e===null)return;const u=new AbortController,h=_=>u.signal.aborted||m(_);return we.set(we.get()+1),f.current(u.signal).then(_=>h({key:e,round:s,data:_}),_=>h(y=>({key:e,round:s,error:_,data:y.key===e?y.data:void 0}))).finally(()=>we.set(we.get()-1)),()=>u.abort()},[e,s,i]);const l=d.key===e,p=e!==null&&!(l&&d.round===s),g=Zn(()=>a(u=>u+1),[]);return{data:l?d.data:void 0,error:l&&!p?d.error:void 0,loading:p,reload:g}}function $t(e,t){const n=t&&e.toString()+JSON.stringify(t);return Sn(n,r=>yn(e,t,{signal:r}))}function $i(e){const t=Se(e.data);return(e.data!==void 0||!e.loading)&&(t.current=e.data),{...e,data:t.current}}const Sr=12,oe=new Map;function vr(e,t,n){oe.delete(e),oe.set(e,{pages:t,rows:n}),oe.size>Sr&&oe.delete(oe.keys().next().value)}function Rr(){oe.clear()}function Mi(e,t,n){const r=e.toString()+JSON.stringify([t,Re()]),a=oe.get(r),s=St(()=>({pages:oe.get(r)?.pages??1}),[r]),[,i]=J(0),{pages:d}=s,f=Sn(r,async p=>{const g=a&&a.pages<d?a:void 0;let u=g?.rows??{nodes:[],total:void 0,next:null};for(let h=g?.pages??0;h<d&&(h===0||u.next);h++){const _=n(await yn(e,{...t,after:u.next},{signal:p}));u={nodes:[...u.nodes,..._?.edges.map(y=>y.node)??[]],about:_?.about,total:_?.totalCount,next:_?.pageInfo.hasNextPage?_.pageInfo.endCursor:null}}return vr(r,d,u),u},d),l=()=>{s.pages=d+1,i(p=>p+1)};return{...f,data:f.data??(f.error?void 0:a?.rows),more:l}}const Dr="M12 2.5l8.2 4.75v9.5L12 21.5l-8.2-4.75v-9.5z",at="M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",Ir={alert:"M12 3.5 2.5 20h19zM12 10v4m0 3v.01",back:"M19 12H5m6-6-6 6 6 6",book:"M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2v14",bot:"M5 8h14v11H5zM12 8V4M9 12v2m6-2v2M2 12v3m20-3v3",chart:"M4 20V11m5.3 9V4m5.4 16v-7M20 20V8",check:"m4.5 12.5 5 5 10-11",clock:`${at}M12 7v5l3 2`,close:"M6 6l12 12M18 6 6 18",code:"m8 7-5 5 5 5m8-10 5 5-5 5M13.5 5l-3 14",copy:"M9 9h11v11H9zM15 5V4H4v11h1",down:"M12 5v14m-6-6 6 6 6-6",download:"M12 4v11m-5-5 5 5 5-5M4 20h16",edit:"M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4",external:"M14 4h6v6m0-6-9 9M18 14v6H4V6h6",file:"M6 3h8l5 5v13H6zM14 3v5h5",flag:"M5 21V4h14l-3 4.5 3 4.5H5",fold:"m6 15 6-6 6 6",forward:"M5 12h14m-6-6 6 6-6 6",gavel:"m13 3 8 8-3.5 3.5-8-8zM13.5 10.5 4 20M13 21h8",hive:Dr,home:"M3 11.5 12 3l9 8.5M5.5 9.5V21h13V9.5M10 21v-6h4v6",inbox:"M3 13l3-8h12l3 8v6H3zM3 13h5l1.5 3h5l1.5-3h5",info:`${at}M12 11v5m0-8v.01`,list:"M9 6h11M9 12h11M9 18h11M4 6h.5M4 12h.5M4 18h.5",lock:"M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4",menu:"M4 6h16M4 12h16M4 18h16",pause:"M8 5v14m8-14v14",play:"M7 4.5v15L19 12z",plus:"M12 5v14M5 12h14",refresh:"M20 4v5h-5m4.5 0A8 8 0 1 0 20 13",scale:"M12 4v16m-4 0h8M5 7h14M5 7l-3 7a3.5 3.5 0 0 0 6 0zm14 0-3 7a3.5 3.5 0 0 0 6 0z",search:"M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21",settings:"M4 7h9m4 0h3M4 17h3m4 0h9M13 4.5h4v5h-4zM7 14.5h4v5H7z",shield:"M12 3l8 3v6c0 4.5-3 7.5-8 9-5-1.5-8-4.5-8-9V6z",signOut:"M10 4H4v16h6m0-8h11m-4-4 4 4-4 4",star:"m12 3 2.8 5.9 6.2.8-4.5 4.4 1.1 6.4-5.6-3.1-5.6 3.1 1.1-6.4L3 9.7l6.2-.8z",stop:"M6 6h12v12H6z",tag:"M3 3h8l10 10-8 8L3 11zM7.5 7.5v.01",target:`${at}M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0`,trash:"M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",trophy:"M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 3 1.5 5 4 5m10-5h4c0 3-1.5 5-4 5m-5 4v5m-4 0h8",unfold:"m6 9 6 6 6-6",up:"M12 19V5m-6 6 6-6 6 6",users:"M13 8a4 4 0 1 1-8 0 4 4 0 0 1 8 0M2 20c0-7 14-7 14 0m0-15.5a4 4 0 0 1 0 7m3 4c2 1 3 2.5 3 4.5"};function Ae({name:e}){return c("svg",{class:"icon",viewBox:"0 0 24 24","aria-hidden":"true",children:c("path",{d:Ir[e]})})}function Mt(){return c("img",{src:"/favicon.svg",alt:"",width:30,height:30})}function $r({tone:e="neutral",children:t}){return c("span",{class:`badge tone-${e}`,children:t})}function Pe({tone:e="info",children:t}){return c("div",{class:`notice tone-${e}`,role:e==="danger"?"alert":void 0,children:[c(Ae,{name:e==="success"?"check":e==="danger"||e==="warning"?"alert":"info"}),c("div",{children:t})]})}function pe({variant:e,icon:t,label:n,small:r,busy:a,class:s,children:i,onClick:d,...m}){return c("button",{type:"button",class:["button",e,r&&"small",!i&&"square",s].filter(Boolean).join(" "),"aria-label":n,title:n,"aria-disabled":a||void 0,onClick:a?f=>f.preventDefault():d,...m,children:[t&&c(Ae,{name:t}),i]})}function De(){return c("div",{class:"skeleton",role:"status",children:[c("span",{class:"sr-only",children:X.loading}),c("i",{}),c("i",{}),c("i",{})]})}function vn({icon:e="hive",title:t,children:n}){return c("div",{class:"empty",children:[c("span",{class:"hexagon",children:c(Ae,{name:e})}),c("strong",{children:t}),n&&c("div",{class:"muted",children:n})]})}function nt({error:e,retry:t}){const n=e instanceof It&&["FORBIDDEN","NOT_FOUND","INVALID"].includes(e.code);return c(Pe,{tone:"danger",children:c("div",{class:"row spread",children:[c("p",{children:[c("strong",{children:[X.loadFailed,"."]})," ",e.message]}),!n&&c(pe,{small:!0,icon:"refresh",onClick:t,children:X.retry})]})})}function Mr({query:e,children:t}){return c(re,{children:[e.error&&c(nt,{error:e.error,retry:e.reload}),e.data!==void 0?t(e.data):!e.error&&c(De,{})]})}function ki({list:e,empty:t,children:n}){return c(Mr,{query:e,children:({nodes:r,total:a,next:s})=>c(re,{children:[r.length?n(r):typeof t=="string"?c(vn,{title:t}):t,s&&c("div",{class:"row more",children:[c(pe,{busy:e.loading,onClick:e.more,children:X.more}),a!==void 0&&c("span",{class:"small muted",children:X.shown(r.length,a)})]})]})})}const kr=O({overview:"Overview",queue:"Review queue",sanctions:"Sanctions",logs:"Logs",library:"Library",members:"Members",quests:"Quests",leaderboard:"Leaderboard",mySanctions:"My sanctions",myData:"My data",village:"Village",hearings:"Hearings",bot:"Bot",settings:"Settings"},{overview:"Vue d’ensemble",queue:"File d’examen",sanctions:"Sanctions",logs:"Journal",library:"Bibliothèque",members:"Membres",quests:"Quêtes",leaderboard:"Classement",mySanctions:"Mes sanctions",myData:"Mes données",village:"Village",hearings:"Audiences",bot:"Bot",settings:"Réglages"}),R=O({groups:{staff:"Moderation",community:"Community",admin:"Administration"},skip:"Skip to content",menu:"Menu",navigation:"Main",community:"Community",explorer:"API explorer",signOut:"Sign out",language:"Language",theme:"Theme",themes:{system:"Auto",light:"Light",dark:"Dark"},live:"Live",connecting:"Connecting…",offline:"Offline",stale:"The connection is lost, so these figures may be out of date. Reconnecting…",waiting:"waiting",notFound:"Page not found",notFoundHint:"There is nothing at this address.",forbidden:"Access denied",forbiddenHint:"Your rank in this community doesn’t open this page.",crashed:"This page couldn’t be shown. Ruche may have been updated: load it again.",home:"Back to the home page",signIn:"Sign in",tagline:"Your community’s library, rewards and moderation.",withDiscord:"Sign in with Discord",withCommand:"Type this command in your Discord server. The bot answers with a link that signs you in.",denied:"You cancelled the sign-in in Discord.",banished:"You can’t sign in: a village has banished this account, or one with the same name, e-mail address or IP address. If this is a mistake, write to its staff.",failed:"Signing in with Discord failed. Try again.",pick:"Choose a community",notYours:"You aren’t in the community that this link leads to.",noCommunity:"You aren’t in any community that uses Ruche here."},{groups:{staff:"Modération",community:"Communauté",admin:"Administration"},skip:"Aller au contenu",menu:"Menu",navigation:"Principale",community:"Communauté",explorer:"Explorateur d’API",signOut:"Se déconnecter",language:"Langue",theme:"Thème",themes:{system:"Auto",light:"Clair",dark:"Sombre"},live:"En direct",connecting:"Connexion…",offline:"Hors ligne",stale:"La connexion est perdue : ces chiffres ne sont peut-être plus à jour. Reconnexion…",waiting:"en attente",notFound:"Page introuvable",notFoundHint:"Il n’y a rien à cette adresse.",forbidden:"Accès refusé",forbiddenHint:"Ton rang dans cette communauté n’ouvre pas cette page.",crashed:"Cette page n’a pas pu s’afficher. Ruche a peut-être été mise à jour : recharge-la.",home:"Retour à l’accueil",signIn:"Connexion",tagline:"La bibliothèque, les récompenses et la modération de ta communauté.",withDiscord:"Se connecter avec Discord",withCommand:"Tape cette commande dans ton serveur Discord. Le bot te répond avec un lien qui te connecte.",denied:"Tu as annulé la connexion dans Discord.",banished:"Tu ne peux pas te connecter : un village a banni ce compte, ou un compte de même nom, de même adresse e-mail ou de même adresse IP. Si c’est une erreur, écris à son équipe.",failed:"La connexion avec Discord a échoué. Réessaie.",pick:"Choisis une communauté",notYours:"Tu n’es pas dans la communauté où mène ce lien.",noCommunity:"Tu n’es dans aucune communauté qui utilise Ruche ici."}),Ft=new Map;function kt({load:e,params:t}){const[n,r]=J(Ft.get(e)),[a]=er(s=>console.error(s));return Q(()=>{e().then(s=>{Ft.set(e,s),r(s)},()=>r("missing"))},[e]),a||n==="missing"?c(nt,{error:new Error(R.crashed),retry:()=>location.reload()}):n?c(n.default,{params:t}):c(De,{})}function Rn({href:e}){return Q(()=>Te(e,{replace:!0}),[e]),null}const Dn="ruche.draft.",Cr=7*864e5,Fe=new Map;function Qe(e){return["sessionStorage","localStorage"].flatMap(t=>{try{return[e(window[t])]}catch{return[]}})}function In(e,t){const n=JSON.parse(e.getItem(t)??"null");return n&&Date.now()-n.at<Cr?n.edits:void 0}function Ci({discordID:e,guildID:t},n){const r=`${Dn}${e}.${t}.${n}`;return{read:()=>Fe.get(r)??Qe(a=>In(a,r)).find(Boolean),write(a){if(!Object.keys(a).length)return Fe.delete(r),void Qe(i=>i.removeItem(r));Fe.set(r,a);const s=JSON.stringify({at:Date.now(),edits:a},(i,d)=>d instanceof File?{name:d.name,size:d.size}:d);Qe(i=>i.setItem(r,s))}}}function $n(e){Qe(t=>{for(const n of Object.keys(t))n.startsWith(Dn)&&e(t,n)&&t.removeItem(n)})}const Er=()=>$n((e,t)=>!In(e,t));function Ar(){Fe.clear(),$n(()=>!0)}const Le=K([]);let Pr=0;const Mn=e=>Le.set(Le.get().filter(t=>t.id!==e));function Lr(e,t="success"){const n=++Pr;Le.set([...Le.get().slice(-2),{id:n,message:e,tone:t}]),setTimeout(()=>Mn(n),t==="success"?5e3:12e3)}function Tr(){return c("div",{class:"toasts",role:"status","aria-atomic":"false",children:ee(Le).map(({id:e,message:t,tone:n})=>c("div",{class:`toast tone-${n}`,children:[c("span",{children:t}),c(pe,{variant:"quiet",small:!0,icon:"close",label:X.close,onClick:()=>Mn(e)})]},e))})}const ht=["system","light","dark"],Ke=pn("theme",ht,"system"),kn=()=>document.documentElement.dataset.theme=Ke.get();Ke.watch(kn);kn();function Ct(){return c("div",{class:"preferences",children:[c("select",{"aria-label":R.language,value:W.get(),onChange:e=>W.set(e.currentTarget.value==="en"?"en":"fr"),children:[c("option",{value:"fr",lang:"fr",children:"Français"}),c("option",{value:"en",lang:"en",children:"English"})]}),c("select",{"aria-label":R.theme,value:ee(Ke),onChange:e=>Ke.set(ht[e.currentTarget.selectedIndex]??"system"),children:ht.map(e=>c("option",{value:e,children:R.themes[e]},e))})]})}async function Cn(){if(!(await fetch("/auth/logout",{method:"POST"}).catch(()=>{}))?.ok)return Lr(et().message,"danger");Ar(),location.assign("/login")}const xr=(function(){const t=typeof document<"u"&&document.createElement("link").relList;return t&&t.supports&&t.supports("modulepreload")?"modulepreload":"preload"})(),Nr=function(e){return"/"+e},Qt={},E=function(t,n,r){let a=Promise.resolve();if(n&&n.length>0){let m=function(f){return Promise.all(f.map(l=>Promise.resolve(l).then(p=>({status:"fulfilled",value:p}),p=>({status:"rejected",reason:p}))))};document.getElementsByTagName("link");const i=document.querySelector("meta[property=csp-nonce]"),d=i?.nonce||i?.getAttribute("nonce");a=m(n.map(f=>{if(f=Nr(f),f in Qt)return;Qt[f]=!0;const l=f.endsWith(".css"),p=l?'[rel="stylesheet"]':"";if(document.querySelector(`link[href="${f}"]${p}`))return;const g=document.createElement("link");if(g.rel=l?"stylesheet":xr,l||(g.as="script"),g.crossOrigin="",g.href=f,d&&g.setAttribute("nonce",d),document.head.appendChild(g),l)return new Promise((u,h)=>{g.addEventListener("load",u),g.addEventListener("error",()=>h(new Error(`Unable to preload CSS for ${f}`)))})}))}function s(i){const d=new Event("vite:preloadError",{cancelable:!0});if(d.payload=i,window.dispatchEvent(d),!d.defaultPrevented)throw i}return a.then(i=>{for(const d of i||[])d.status==="rejected"&&s(d.reason);return t().catch(s)})};function En({nav:e,allow:t},n){return!!e&&t(n)&&(e.when?.(n)??!0)}const ye=()=>!0,Ie=e=>e.rank!=="VISITOR",ot=e=>e.isVillage,ne=e=>e.isStaff,Ye=[{path:"overview",load:()=>E(()=>import("./Overview-B5p9-rMj.js"),__vite__mapDeps([0,1,2,3,4,5,6,7,8,9])),allow:ne,nav:{group:"staff",name:"overview",icon:"chart"}},{path:"overview/votes",load:()=>E(()=>import("./Votes-D0JlnF28.js"),__vite__mapDeps([10,11,7,12,13,6])),allow:ne},{path:"overview/ledger",load:()=>E(()=>import("./Ledger-CmM2rmPY.js"),__vite__mapDeps([14,11,7,12,13,6])),allow:ne},{path:"queue",load:()=>E(()=>import("./Queue-DQenkJfD.js"),__vite__mapDeps([15,4,11,7,16,17,18,19,20,6,21,22,23,24,25,13,26,27])),allow:ne,nav:{group:"staff",name:"queue",icon:"inbox"}},{path:"sanctions",load:()=>E(()=>import("./Sanctions-BvQV9iGi.js"),__vite__mapDeps([28,11,7,19,17,18,20,4,22,26,16,29,13,6,21,23,30,1,2])),allow:e=>e.maySanction,nav:{group:"staff",name:"sanctions",icon:"shield"}},{path:"logs",load:()=>E(()=>import("./Logs-BpYXoU-8.js"),__vite__mapDeps([31,11,7,32,5,33,25,34,16,35,36,19,17,18,20,37])),allow:ne,nav:{group:"staff",name:"logs",icon:"list"}},{path:"members",load:()=>E(()=>import("./Members-foEYikVy.js"),__vite__mapDeps([38,18,19,13,39,40])),allow:ne,nav:{group:"staff",name:"members",icon:"users"}},{path:"library",load:()=>E(()=>import("./Library-DwJHU8Vi.js"),__vite__mapDeps([41,42,43,24,19,44,4,6,45,46])),allow:ye,nav:{group:"community",name:"library",icon:"book",when:Ie}},{path:"library/new",load:()=>E(()=>import("./Editor-CeO7Hot6.js"),__vite__mapDeps([47,4,48,19,49,45])),allow:Ie},{path:"library/:id",load:()=>E(()=>import("./Resource-BWyY5n4F.js"),__vite__mapDeps([50,42,43,6,4,22,19,44,45,49])),allow:ye},{path:"library/:id/edit",load:()=>E(()=>import("./Editor-CeO7Hot6.js"),__vite__mapDeps([47,4,48,19,49,45])),allow:Ie},{path:"quests",load:()=>E(()=>import("./Quests-DZqoXhX7.js"),__vite__mapDeps([51,4,48,19,6,52,53,34,54])),allow:Ie,nav:{group:"community",name:"quests",icon:"target"}},{path:"leaderboard",load:()=>E(()=>import("./Leaderboard-B7-ENdU1.js"),__vite__mapDeps([55,19,6,34,54])),allow:e=>e.isMember,nav:{group:"community",name:"leaderboard",icon:"trophy"}},{path:"members/:id",load:()=>E(()=>import("./Member-C2qkqSD2.js"),__vite__mapDeps([56,57,6,58,4,22,19,59,48,17,18,20,33,53,52,34,54,44,42,43,45,29,13,21,23,16,30,40,60,39])),allow:Ie},{path:"village",load:()=>E(()=>import("./Village-DzhtE_oo.js"),__vite__mapDeps([61,19,4,62,48,22,59,6,36,18,17,20,13,60,63])),allow:ot,nav:{group:"community",name:"village",icon:"home"}},{path:"village/:section",load:()=>E(()=>import("./Village-DzhtE_oo.js"),__vite__mapDeps([61,19,4,62,48,22,59,6,36,18,17,20,13,60,63])),allow:ot},{path:"hearings",load:()=>E(()=>import("./Hearings-3HSPVgWt.js"),__vite__mapDeps([64,17,18,19,20,13,6,65,33,58,4,22,59,48])),allow:ye,nav:{group:"community",name:"hearings",icon:"gavel",when:ot}},{path:"hearings/:id",load:()=>E(()=>import("./Hearing-B1rLtVmf.js"),__vite__mapDeps([66,23,6,16,4,22,19,59,48,18,58,17,20,33,65,57,67])),allow:ye},{path:"my-sanctions",load:()=>E(()=>import("./MySanctions-DO231Kuc.js"),__vite__mapDeps([68,4,22,19,23,6,16])),allow:ye,nav:{group:"community",name:"mySanctions",icon:"scale"}},{path:"my-data",load:()=>E(()=>import("./MyData-YJ_hWozB.js"),__vite__mapDeps([69,4,32,22,19,70])),allow:ye,nav:{group:"community",name:"myData",icon:"lock"}},{path:"settings",load:()=>E(()=>import("./Settings-yo7lgZe2.js"),__vite__mapDeps([71,19,4,18,22,48,13,6,35,42,43,52,62,39,59,8,72,45])),allow:ne,nav:{group:"admin",name:"settings",icon:"settings"}},{path:"settings/:section",load:()=>E(()=>import("./Settings-yo7lgZe2.js"),__vite__mapDeps([71,19,4,18,22,48,13,6,35,42,43,52,62,39,59,8,72,45])),allow:ne},{path:"bot",load:()=>E(()=>import("./Bot-03bzmSXY.js"),__vite__mapDeps([73,4,11,7,22,19,13,6,3,5])),allow:ne,nav:{group:"admin",name:"bot",icon:"bot"}}],Or={"/explorer":()=>E(()=>import("./Explorer-DVAYI8qg.js"),__vite__mapDeps([74,19,75]))},Wt=["VISITOR","NEWCOMER","MEMBER","MODERATOR","ADMIN","OWNER"];function st(e,t){return Wt.indexOf(e)>=Wt.indexOf(t)}const Et=sn(null);function rt(){return un(Et)}const Vr=K(null),An=sn(void 0);function qr(){return un(An)}function Pn(e){Q(()=>{let t=0,n;const r=()=>{n??=window.setTimeout(()=>{[t,n]=[Date.now(),void 0],e()},Math.max(0,t+3e3-Date.now()))},a=fe.watch(r);return addEventListener("focus",r),()=>{a(),clearTimeout(n),removeEventListener("focus",r)}},[e])}const Br=O({title:"Library",count:e=>Z(e,"resource"),category:"Category",status:"Status",standing:"In the library",order:"Order",tags:"Tags",mine:"My shares",by:e=>`By ${e}`,since:e=>`Since ${e}`,dropFilter:e=>`Remove the filter: ${e}`,none:"Nothing has been shared yet",closed:"No category is open to you yet",share:"Share a resource",publish:"Share",shared:"Your resource is shared.",sharedAgain:"Your resource is shared. It earns no XP, because you had already shared this link.",fileCount:e=>Z(e,"file"),useful:"Useful",useless:"Useless",missing:"Resource not found",missingHint:"It has been deleted, or you may not read it.",back:"Back to the library",post:"See in Discord",edited:"edited",obsoleteNotice:"A member marked this resource as out of date.",goneNotice:"This resource has left the library. Only staff see it.",openCase:e=>`Case #${e} waits for a verdict`,history:"See in the logs",related:"Related resources",usefulVotes:e=>Z(e,"useful vote"),publicPart:"This is the public part of the library. Members sign in to read the rest, share and vote."},{title:"Bibliothèque",count:e=>Z(e,"ressource"),category:"Catégorie",status:"Statut",standing:"Dans la bibliothèque",order:"Tri",tags:"Tags",mine:"Mes partages",by:e=>`Par ${e}`,since:e=>`Depuis le ${e}`,dropFilter:e=>`Retirer le filtre : ${e}`,none:"Rien n’a encore été partagé",closed:"Aucune catégorie ne t’est encore ouverte",share:"Partager une ressource",publish:"Partager",shared:"Ta ressource est partagée.",sharedAgain:"Ta ressource est partagée. Elle ne rapporte pas d’XP, car tu avais déjà partagé ce lien.",fileCount:e=>Z(e,"fichier"),useful:"Utile",useless:"Inutile",missing:"Ressource introuvable",missingHint:"Elle a été supprimée, ou tu n’y as pas accès.",back:"Retour à la bibliothèque",post:"Voir dans Discord",edited:"modifiée",obsoleteNotice:"Un membre a indiqué que cette ressource n’est plus à jour.",goneNotice:"Cette ressource a quitté la bibliothèque. Seule l’équipe la voit.",openCase:e=>`Le dossier n° ${e} attend un verdict`,history:"Voir dans le journal",related:"Ressources proches",usefulVotes:e=>Z(e,"vote utile","votes utiles"),publicPart:"Voici la partie publique de la bibliothèque. Les membres se connectent pour lire le reste, partager et voter."}),Ei=O({label:"Search",placeholder:"A few words, or a link",key:"search",filters:"Filters and order",period:"Period",categories:"Categories",searched:e=>`for “${e}”`,approximate:"Nothing matches exactly: here are the nearest.",corrected:"Approximate results, for",noMatch:"No resource matches",dropFilters:"Search without the filters",clearFilters:"Clear the filters",showAll:"Show the whole library",tryOthers:"Try other words, or paste the resource’s link.",phrase:'"a phrase"',phraseMeans:"finds these words in this order.",without:"-word",withoutMeans:"leaves out the resources that have this word.",shareIt:"Share it yourself",missed:"Missed searches"},{label:"Rechercher",placeholder:"Quelques mots, ou un lien",key:"rechercher",filters:"Filtres et tri",period:"Période",categories:"Catégories",searched:e=>`pour « ${e} »`,approximate:"Rien ne correspond exactement : voici ce qui s’en approche.",corrected:"Résultats approchants, pour",noMatch:"Aucune ressource ne correspond",dropFilters:"Chercher sans les filtres",clearFilters:"Effacer les filtres",showAll:"Voir toute la bibliothèque",tryOthers:"Essaie d’autres mots, ou colle le lien de la ressource.",phrase:'"une expression"',phraseMeans:"cherche ces mots dans cet ordre.",without:"-mot",withoutMeans:"écarte les ressources qui contiennent ce mot.",shareIt:"La partager toi-même",missed:"Recherches sans réponse"}),Ai=O({"":"Any time",week:"Last 7 days",month:"Last 30 days",year:"Last 12 months",older:"Over a year ago"},{"":"Toutes",week:"7 derniers jours",month:"30 derniers jours",year:"12 derniers mois",older:"Il y a plus d’un an"}),Pi=O({RELEVANCE:"Relevance",NEWEST:"Newest",MOST_USEFUL:"Most useful"},{RELEVANCE:"Pertinence",NEWEST:"Plus récentes",MOST_USEFUL:"Plus utiles"}),Li=O({edit:"Edit",editTitle:"Edit the resource",saved:"The resource is saved.",title:"Title",description:"Description",link:"Link",linkHint:"Give a link, files, or both.",choose:"Choose…",tagsHint:"Separated by commas. An unknown tag is created.",addTag:e=>`Add the tag ${e}`,seeDuplicate:"Open the resource that has this link",merged:"Someone has edited this resource meanwhile, so nothing was saved. The form now has their changes and yours: check it, then save again.",resumed:"Here is the draft that you left.",discard:"Discard it",backToResource:"Back to the resource",report:"Report",reportTitle:"Report this resource",reportHint:"Its author is never told who reported it. An unjustified report costs XP.",comment:"Comment (optional)",reported:"Thank you. Staff will look at it.",markObsolete:"Mark obsolete",markHint:"It stays readable, with a label, and its author is told.",marked:"It is marked obsolete.",clearObsolete:"Mark up to date",cleared:"It is marked up to date.",delete:"Delete",deleteTitle:"Delete your resource?",deleteHint:"If it is recent, the XP that it brought is taken back. Only staff can restore it.",remove:"Remove",removeTitle:"Remove this resource?",removeHint:"Its author loses XP, and reads your reason.",repliesStay:"If its Discord post has replies, they stay: the post is emptied and closed.",deleteReplies:"Also delete the replies to its post",repliesLost:"This can’t be undone: restoring the resource won’t bring the replies back.",gone:"The resource has left the library.",restore:"Restore",restored:"The resource is restored.",versions:"Versions",version:e=>`Version ${e}`,noVersions:"No version",changed:"Changed:"},{edit:"Modifier",editTitle:"Modifier la ressource",saved:"La ressource est enregistrée.",title:"Titre",description:"Description",link:"Lien",linkHint:"Donne un lien, des fichiers, ou les deux.",choose:"Choisir…",tagsHint:"Séparés par des virgules. Un tag inconnu est créé.",addTag:e=>`Ajouter le tag ${e}`,seeDuplicate:"Ouvrir la ressource qui a ce lien",merged:"Quelqu’un a modifié cette ressource entre-temps, donc rien n’a été enregistré. Le formulaire contient maintenant ses modifications et les tiennes : vérifie-le, puis enregistre à nouveau.",resumed:"Voici le brouillon que tu avais laissé.",discard:"L’effacer",backToResource:"Retour à la ressource",report:"Signaler",reportTitle:"Signaler cette ressource",reportHint:"Son auteur ne saura jamais qui l’a signalée. Un signalement injustifié coûte de l’XP.",comment:"Commentaire (facultatif)",reported:"Merci. L’équipe va l’examiner.",markObsolete:"Marquer obsolète",markHint:"Elle reste lisible, avec une étiquette, et son auteur est prévenu.",marked:"Elle est marquée obsolète.",clearObsolete:"Marquer à jour",cleared:"Elle est marquée à jour.",delete:"Supprimer",deleteTitle:"Supprimer ta ressource ?",deleteHint:"Si elle est récente, l’XP qu’elle a rapportée est reprise. Seule l’équipe peut la restaurer.",remove:"Retirer",removeTitle:"Retirer cette ressource ?",removeHint:"Son auteur perd de l’XP et lit ton motif.",repliesStay:"Si son post Discord a des réponses, elles restent : le post est vidé et fermé.",deleteReplies:"Supprimer aussi les réponses à son post",repliesLost:"C’est définitif : restaurer la ressource ne fera pas revenir les réponses.",gone:"La ressource a quitté la bibliothèque.",restore:"Restaurer",restored:"La ressource est restaurée.",versions:"Versions",version:e=>`Version ${e}`,noVersions:"Aucune version",changed:"Modifié :"}),Ti=O({files:"Files",add:"Add files",drop:e=>`Remove ${e}`,limits:(e,t,n)=>`Up to ${Z(e,"file")}: ${t} MiB each, and ${n} MiB in all.`,tooLarge:(e,t)=>`“${e}” is over ${t} MiB. Remove it, and share a link to it instead.`,tooLargeTogether:e=>`Together, the files are over ${e} MiB. Leave one out.`,tooMany:e=>`A resource has at most ${Z(e,"file")}. Leave some out.`,chooseAgain:e=>`The draft couldn’t keep “${e}”. Add it again, or remove it.`},{files:"Fichiers",add:"Ajouter des fichiers",drop:e=>`Retirer ${e}`,limits:(e,t,n)=>`Jusqu’à ${Z(e,"fichier")} : ${t} Mio chacun, et ${n} Mio en tout.`,tooLarge:(e,t)=>`« ${e} » dépasse ${t} Mio. Retire ce fichier, et partage plutôt un lien vers lui.`,tooLargeTogether:e=>`Ensemble, les fichiers dépassent ${e} Mio. Retires-en un.`,tooMany:e=>`Une ressource a au plus ${Z(e,"fichier")}. Retire ceux qui sont en trop.`,chooseAgain:e=>`Le brouillon n’a pas pu garder « ${e} ». Ajoute ce fichier à nouveau, ou retire-le.`}),xi=O({title:"Who voted",none:"Nobody has voted.",voided:"voided",rule:"Rule abusive",ruleOf:e=>`Rule abusive: ${e}’s vote`,ruleHint:"The vote is voided for good, and the author gets their XP back. The voter loses XP, and reads your reason.",ruled:"The vote is voided."},{title:"Qui a voté",none:"Personne n’a voté.",voided:"annulé",rule:"Juger abusif",ruleOf:e=>`Juger abusif le vote de ${e}`,ruleHint:"Le vote est annulé pour de bon, et l’auteur récupère son XP. Le votant perd de l’XP et lit ton motif.",ruled:"Le vote est annulé."}),Hr=e=>({guildID:e,communityName:"",isVillage:!1,discordID:"",member:null,rank:"VISITOR",isMember:!1,isStaff:!1,isAdmin:!1,maySanction:!1});function Ur({guildID:e,gate:t}){const n=ve().pathname.split("/").slice(3).join("/")||"library",r=Hr(e),a=Ye.find(l=>Je(l.path,n)),s=a?.path.startsWith("library")&&a.allow(r),{data:i,error:d}=$t(cr,s?{}:null),[m,f]=J(!1);return!a||!s||d||m?c(re,{children:t}):i?c(Et.Provider,{value:r,children:c("div",{class:"public stack",children:[c("header",{class:"card row spread",children:[c("p",{class:"brand",children:[c(Mt,{})," Ruche"]}),c("p",{class:"small muted",children:Br.publicPart}),c("div",{class:"row",children:[c(Ct,{}),c(pe,{variant:"primary",onClick:()=>f(!0),children:R.signIn})]})]}),c("main",{children:c(kt,{load:a.load,params:Je(a.path,n)},n)})]})}):c("main",{class:"gate",children:c(De,{})})}function q(e){return e===null?"null":Array.isArray(e)?"array":typeof e}function de(e){return q(e)==="object"}function Fr(e){return Array.isArray(e)&&e.length>0&&e.every(t=>"message"in t)}function jt(e,t){return e.length<124?e:t}const Qr="graphql-transport-ws";var U=(e=>(e[e.InternalServerError=4500]="InternalServerError",e[e.InternalClientError=4005]="InternalClientError",e[e.BadRequest=4400]="BadRequest",e[e.BadResponse=4004]="BadResponse",e[e.Unauthorized=4401]="Unauthorized",e[e.Forbidden=4403]="Forbidden",e[e.SubprotocolNotAcceptable=4406]="SubprotocolNotAcceptable",e[e.ConnectionInitialisationTimeout=4408]="ConnectionInitialisationTimeout",e[e.ConnectionAcknowledgementTimeout=4504]="ConnectionAcknowledgementTimeout",e[e.SubscriberAlreadyExists=4409]="SubscriberAlreadyExists",e[e.TooManyInitialisationRequests=4429]="TooManyInitialisationRequests",e))(U||{}),F=(e=>(e.ConnectionInit="connection_init",e.ConnectionAck="connection_ack",e.Ping="ping",e.Pong="pong",e.Subscribe="subscribe",e.Next="next",e.Error="error",e.Complete="complete",e))(F||{});function Ln(e){if(!de(e))throw new Error(`Message is expected to be an object, but got ${q(e)}`);if(!e.type)throw new Error("Message is missing the 'type' property");if(typeof e.type!="string")throw new Error(`Message is expects the 'type' property to be a string, but got ${q(e.type)}`);switch(e.type){case"connection_init":case"connection_ack":case"ping":case"pong":{if(e.payload!=null&&!de(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object or nullish or missing, but got "${e.payload}"`);break}case"subscribe":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${q(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!de(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${q(e.payload)}`);if(typeof e.payload.query!="string")throw new Error(`"${e.type}" message payload expects the 'query' property to be a string, but got ${q(e.payload.query)}`);if(e.payload.variables!=null&&!de(e.payload.variables))throw new Error(`"${e.type}" message payload expects the 'variables' property to be a an object or nullish or missing, but got ${q(e.payload.variables)}`);if(e.payload.operationName!=null&&q(e.payload.operationName)!=="string")throw new Error(`"${e.type}" message payload expects the 'operationName' property to be a string or nullish or missing, but got ${q(e.payload.operationName)}`);if(e.payload.extensions!=null&&!de(e.payload.extensions))throw new Error(`"${e.type}" message payload expects the 'extensions' property to be a an object or nullish or missing, but got ${q(e.payload.extensions)}`);break}case"next":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${q(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!de(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an object, but got ${q(e.payload)}`);break}case"error":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${q(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);if(!Fr(e.payload))throw new Error(`"${e.type}" message expects the 'payload' property to be an array of GraphQL errors, but got ${JSON.stringify(e.payload)}`);break}case"complete":{if(typeof e.id!="string")throw new Error(`"${e.type}" message expects the 'id' property to be a string, but got ${q(e.id)}`);if(!e.id)throw new Error(`"${e.type}" message requires a non-empty 'id' property`);break}default:throw new Error(`Invalid message 'type' property "${e.type}"`)}return e}function Wr(e,t){return Ln(typeof e=="string"?JSON.parse(e,t):e)}function $e(e,t){return Ln(e),JSON.stringify(e,t)}function jr(e){const{url:t,connectionParams:n,lazy:r=!0,onNonLazyError:a=console.error,lazyCloseTimeout:s=0,keepAlive:i=0,disablePong:d,connectionAckWaitTimeout:m=0,retryAttempts:f=5,retryWait:l=async function(C){const b=Math.pow(2,C);await new Promise($=>setTimeout($,b*1e3+Math.floor(Math.random()*2700+300)))},shouldRetry:p=it,on:g,webSocketImpl:u,generateID:h=function(){return"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,C=>{const b=Math.random()*16|0;return(C=="x"?b:b&3|8).toString(16)})},jsonMessageReplacer:_,jsonMessageReviver:y}=e;let D;if(u){if(!Gr(u))throw new Error("Invalid WebSocket implementation provided");D=u}else typeof WebSocket<"u"?D=WebSocket:typeof global<"u"?D=global.WebSocket||global.MozWebSocket:typeof window<"u"&&(D=window.WebSocket||window.MozWebSocket);if(!D)throw new Error("WebSocket implementation missing; on Node you can `import WebSocket from 'ws';` and pass `webSocketImpl: WebSocket` to `createClient`");const w=D,v=(()=>{const S=(()=>{const b={};return{on($,A){return b[$]=A,()=>{delete b[$]}},emit($){"id"in $&&b[$.id]?.($)}}})(),C={connecting:g?.connecting?[g.connecting]:[],opened:g?.opened?[g.opened]:[],connected:g?.connected?[g.connected]:[],ping:g?.ping?[g.ping]:[],pong:g?.pong?[g.pong]:[],message:g?.message?[S.emit,g.message]:[S.emit],closed:g?.closed?[g.closed]:[],error:g?.error?[g.error]:[]};return{onMessage:S.on,on(b,$){const A=C[b];return A.push($),()=>{const P=A.indexOf($);P>-1&&A.splice(P,1)}},emit(b,...$){for(const A of[...C[b]])A(...$)}}})();function k(S){const C=[v.on("error",b=>{C.forEach($=>$()),S(b)}),v.on("closed",b=>{C.forEach($=>$()),S(b)})];return()=>C.forEach(b=>b())}let j,z=0,ie,B=!1,ce=0,G=!1;async function Y(){clearTimeout(ie);const[S,C]=await(j??(j=new Promise((A,P)=>(async()=>{if(B){if(await l(ce),!z)return j=void 0,P({code:1e3,reason:"All Subscriptions Gone"});ce++}v.emit("connecting",B);const I=new w(typeof t=="function"?await t():t,Qr);let te,_e;function Ne(){isFinite(i)&&i>0&&(clearTimeout(_e),_e=setTimeout(()=>{I.readyState===w.OPEN&&(I.send($e({type:F.Ping})),v.emit("ping",!1,void 0))},i))}k(N=>{j=void 0,clearTimeout(te),clearTimeout(_e),P(N),N instanceof zt&&(I.close(4499,"Terminated"),I.onerror=null,I.onclose=null)}),I.onerror=N=>v.emit("error",N),I.onclose=N=>v.emit("closed",N),I.onopen=async()=>{try{v.emit("opened",I);const N=typeof n=="function"?await n():n;if(I.readyState!==w.OPEN)return;I.send($e(N?{type:F.ConnectionInit,payload:N}:{type:F.ConnectionInit},_)),isFinite(m)&&m>0&&(te=setTimeout(()=>{I.close(U.ConnectionAcknowledgementTimeout,"Connection acknowledgement timeout")},m)),Ne()}catch(N){v.emit("error",N),I.close(U.InternalClientError,jt(N instanceof Error?N.message:String(N),"Internal client error"))}};let be=!1;I.onmessage=({data:N})=>{try{const x=Wr(N,y);if(v.emit("message",x),x.type==="ping"||x.type==="pong"){v.emit(x.type,!0,x.payload),x.type==="pong"?Ne():d||(I.send($e(x.payload?{type:F.Pong,payload:x.payload}:{type:F.Pong},_)),v.emit("pong",!1,x.payload));return}if(be)return;if(x.type!==F.ConnectionAck)throw new Error(`First message cannot be of type ${x.type}`);clearTimeout(te),be=!0,v.emit("connected",I,x.payload,B),B=!1,ce=0;const At=new Promise((ga,Hn)=>k(Hn));At.catch(()=>{}),A([I,At])}catch(x){I.onmessage=null,v.emit("error",x),I.close(U.BadResponse,jt(x instanceof Error?x.message:String(x),"Bad response"))}}})())));S.readyState===w.CLOSING&&await C;let b=()=>{};const $=new Promise(A=>b=A);return[S,b,new Promise((A,P)=>{const I=k(P);S.readyState!==w.OPEN&&C.catch(P),$.then(()=>{if(I(),!z){const te=()=>S.close(1e3,"Normal Closure");isFinite(s)&&s>0?(clearTimeout(ie),ie=setTimeout(()=>{!z&&S.readyState===w.OPEN&&te()},s)):te()}A()})})]}function H(S){if(it(S)&&(zr(S.code)||[U.InternalServerError,U.InternalClientError,U.BadRequest,U.BadResponse,U.Unauthorized,U.SubprotocolNotAcceptable,U.SubscriberAlreadyExists,U.TooManyInitialisationRequests].includes(S.code)))throw S;if(G)return!1;if(it(S)&&S.code===1e3)return z>0;if(!f||ce>=f||!p(S))throw S;return B=!0}r||(async()=>{for(z++;;)try{const[,,S]=await Y();await S}catch(S){try{if(!H(S))return}catch(C){return a?.(C)}}})();function V(S,C){const b=h(S);let $=!1,A=!1,P=()=>{z--,$=!0};return(async()=>{for(z++;;)try{const[I,te,_e]=await Y();if($)return _e.catch(()=>{}),te();const Ne=v.onMessage(b,be=>{switch(be.type){case F.Next:{C.next(be.payload);return}case F.Error:{A=!0,$=!0,C.error(be.payload),P();return}case F.Complete:{$=!0,P();return}}});I.send($e({id:b,type:F.Subscribe,payload:S},_)),P=()=>{!$&&I.readyState===w.OPEN&&I.send($e({id:b,type:F.Complete},_)),z--,$=!0,te()},await _e.finally(Ne);return}catch(I){if(!H(I))return}})().then(()=>{A||C.complete()}).catch(I=>{C.error(I)}),()=>{$||P()}}return{on:v.on,subscribe:V,iterate(S){const C=[],b={done:!1,error:null,resolve:()=>{}},$=V(S,{next(P){C.push(P),b.resolve()},error(P){b.done=!0,b.error=P,b.resolve()},complete(){b.done=!0,b.resolve()}}),A=(async function*(){for(;;){for(C.length||await new Promise(I=>b.resolve=I);C.length;)yield C.shift();if(b.error)throw b.error;if(b.done)return}})();return A.throw=async P=>(b.done||(b.done=!0,b.error=P,b.resolve()),{done:!0,value:void 0}),A.return=async()=>($(),{done:!0,value:void 0}),A},async dispose(){if(G=!0,clearTimeout(ie),j){const[S]=await j;S.close(1e3,"Normal Closure")}},terminate(){j&&v.emit("closed",new zt)}}}class zt extends Error{name="TerminatedCloseEvent";message="4499: Terminated";code=4499;reason="Terminated";wasClean=!1}function it(e){return de(e)&&"code"in e&&"reason"in e}function zr(e){return[1e3,1001,1006,1005,1012,1013,1014].includes(e)?!1:e>=1e3&&e<=1999}function Gr(e){return typeof e=="function"&&"constructor"in e&&"CLOSED"in e&&"CLOSING"in e&&"CONNECTING"in e&&"OPEN"in e}const Me=K("connecting"),Gt=1e4,Tn=5e3;let Ve;function Jr(){const e=tt(),t=JSON.stringify(e);if(Ve?.context===t)return Ve.client;let n;const r=jr({url:`${location.origin.replace(/^http/,"ws")}/graphql`,connectionParams:e,keepAlive:Gt,connectionAckWaitTimeout:Gt,retryAttempts:1/0,shouldRetry:()=>!0,retryWait:a=>new Promise(s=>setTimeout(s,Math.min(500*2**a,8e3)*(.5+Math.random()))),on:{connected(){Me.get()==="stale"&&wn(),Me.set("live")},closed(a){if(clearTimeout(n),Ve?.client!==r)return;const{code:s}=a;Me.set(s===1e3?"connecting":"stale"),(s===4401||s===4403)&&fe.set(fe.get()+1)},ping(a){a||(n=window.setTimeout(()=>r.terminate(),Tn))},pong(a){a&&clearTimeout(n)}}});return Ve={context:t,client:r},Me.set("connecting"),r}function xn(e,t,n){const[r,a]=J(),[s,i]=J(0),d=ee(W),m=Se(n);m.current=n;const[f,l]=[e.toString(),t&&JSON.stringify(t)];return Q(()=>{if(l===null)return a(void 0);let p,g=!0;const u=_=>{!g||p||(a(_?Xe(_):et()),p=window.setTimeout(()=>i(y=>y+1),Tn))},h=Jr().subscribe({query:f,variables:JSON.parse(l)},{next({data:_,errors:y}){y?.[0]&&Xe(y[0]),!(!_||!g)&&(a(void 0),m.current(_))},error:_=>u(Array.isArray(_)?_[0]:void 0),complete:u});return()=>{g=!1,clearTimeout(p),h()}},[f,l,s,d]),r}function Nn(e){Q(()=>{document.title=`${e} · Ruche`},[e])}function Xr({title:e,subtitle:t,actions:n,children:r}){return Nn(e),c("div",{class:"page",children:[c(On,{subtitle:t,actions:n,children:c("h1",{children:e})}),r]})}function Ni({title:e,subtitle:t,actions:n,children:r}){const a=tr();return c("section",{class:"card stack","aria-labelledby":a,children:[c(On,{subtitle:t,actions:n,children:c("h2",{id:a,children:e})}),r]})}function On({subtitle:e,actions:t,children:n}){return c("div",{class:"row spread",children:[c("div",{children:[n,e&&c("div",{class:"muted",children:e})]}),t&&c("div",{class:"row",children:t})]})}function Oi({label:e,tabs:t}){return c("nav",{class:"tabs","aria-label":e,children:t.map(({name:n,href:r,current:a,count:s})=>c("a",{href:r,"aria-current":a?"page":void 0,children:[n," ",!!s&&c("span",{class:"count",children:s})]},r))})}function Vi({label:e,value:t,hint:n,href:r}){const a=c(re,{children:[c("span",{class:"muted",children:e})," ",c("strong",{children:t})," ",n&&c("span",{class:"small muted",children:n})]});return r?c("a",{class:"card figure",href:r,children:a}):c("div",{class:"card figure",children:a})}const Kr=["SETTINGS","MEMBERS"],Yr={queue:["CASES","SANCTIONS"],sanctions:["SANCTIONS"],logs:[],members:["REWARDS","SANCTIONS","HEARINGS","CASES","LIBRARY"],library:["LIBRARY"],quests:["REWARDS"],leaderboard:["REWARDS"],village:["VILLAGE","COUNCIL"],hearings:["HEARINGS","SANCTIONS","VILLAGE","COUNCIL"],"my-sanctions":["SANCTIONS"],"my-data":["SANCTIONS","CASES","HEARINGS"],settings:["LIBRARY","REWARDS","VILLAGE"],bot:["ACTIONS"]},Zr=e=>new Promise(t=>setTimeout(t,e));function ea(){if(document.hidden)return new Promise(e=>addEventListener("visibilitychange",e,{once:!0}))}function ta(e,t){const n=Se({stale:!1,reading:!1}).current,r=Yr[e.split("/")[0]??""];async function a(){if(n.stale=!0,!n.reading){for(n.reading=!0;n.stale;){await ea(),n.stale=!1;const s=performance.now();await wr(),await Zr(Math.max(800,2*(performance.now()-s)))}n.reading=!1}}return xn(ar,t?{}:null,({changed:s})=>{s.some(i=>!r||r.includes(i)||Kr.includes(i))&&a()})}function Vn({name:e,large:t}){const n=[...e],r=n.reduce((a,s)=>(a*31+s.codePointAt(0))%360,7);return c("span",{class:t?"avatar large":"avatar",style:{"--hue":r},"data-initial":n[0]?.toUpperCase(),"aria-hidden":"true"})}function na({member:e}){const t=rt();if(!e||e.anonymous)return c("span",{class:"muted",children:X.anonymous});const n=e.name||e.discordID,r=c(re,{children:[c(Vn,{name:n}),c("bdi",{children:n})]});return t.isMember?c("a",{class:"member",href:ge(`members/${e.discordID}`),children:r}):c("span",{class:"member",children:r})}function ra({path:e,memberships:t,interrupted:n,children:r}){const a=rt(),s=ee(Me),i=n?"stale":s,[d,m]=J(!1),f=Se(null),l=Se(e);return Q(()=>{m(!1),l.current&&l.current!==e&&f.current?.focus({preventScroll:!0}),l.current=e},[e]),c("div",{class:"shell",children:[c("a",{class:"skip button primary",href:"#content",children:R.skip}),c("header",{class:"sidebar","data-open":d,children:[c("div",{class:"row spread",children:[c("a",{class:"brand",href:ge(""),children:[c(Mt,{})," Ruche"]}),a.isStaff&&c("span",{class:`pulse ${i}`,children:{live:R.live,connecting:R.connecting,stale:R.offline}[i]}),c(pe,{class:"menu-button",variant:"quiet",icon:d?"close":"menu",label:R.menu,"aria-expanded":d,onClick:()=>m(!d)})]}),c("div",{class:"sidebar-body",children:[t.length>1?c("select",{"aria-label":R.community,value:a.guildID,onChange:p=>Te(`/c/${p.currentTarget.value}/`),children:t.map(({guildID:p,name:g})=>c("option",{value:p,children:g},p))}):c("p",{class:"community-name",children:a.communityName}),c(aa,{path:e}),c("div",{class:"sidebar-foot",children:[c("div",{class:"row spread",children:[c("div",{children:[a.member&&c(na,{member:a.member}),c("p",{class:"small muted",children:br[a.rank]})]}),c(pe,{variant:"quiet",icon:"signOut",label:R.signOut,onClick:Cn})]}),c(Ct,{})]})]})]}),c("main",{id:"content",tabIndex:-1,ref:f,children:[c("div",{class:"stale-notice",role:"status",children:a.isStaff&&i==="stale"&&c(Pe,{tone:"warning",children:R.stale})}),r]})]})}function aa({path:e}){const t=rt(),n=qr(),r=n?{queue:n.casesOpen+n.appealsOpen,bot:n.bot.failed}:{};return c("nav",{"aria-label":R.navigation,children:["staff","community","admin"].map(a=>{const s=Ye.flatMap(i=>i.nav?.group===a&&En(i,t)?{...i.nav,path:i.path}:[]);return s.length?c("div",{role:"group","aria-label":R.groups[a],children:[c("p",{"aria-hidden":"true",children:R.groups[a]}),s.map(i=>c("a",{...e.startsWith(`${i.path}/`)?{href:fr(i.path),"data-return":!0}:{href:ge(i.path)},"aria-current":i.path.split("/")[0]===e.split("/")[0]?"page":void 0,children:[c(Ae,{name:i.icon})," ",kr[i.name],!!r[i.path]&&c("span",{class:"count",children:[r[i.path],c("span",{class:"sr-only",children:[" ",R.waiting]})]})]},i.path)),a==="admin"&&c("a",{href:xe("/explorer",{community:t.guildID}),children:[c(Ae,{name:"code"})," ",R.explorer]})]},a):null})})}function oa({account:e,membership:t}){const n=ve().pathname.split("/").slice(3).join("/"),{data:r,error:a,reload:s}=$t(sr,{});Pn(s);const i=r?.viewer.rank??"VISITOR",d=st(i,"MODERATOR"),[m,f]=J(),l=xn(ir,d?{}:null,u=>f(u.stats)),p=ta(n,!!r)??l;if(Q(()=>Rr,[i]),Q(()=>p&&fe.set(fe.get()+1),[p]),!r)return c("main",{class:"gate",children:a?c(nt,{error:a,retry:s}):c(De,{})});bn.set(r.community.isVillage);const g={...r.viewer,guildID:t.guildID,communityName:t.name,isVillage:r.community.isVillage,discordID:e.discordID,isMember:st(i,"MEMBER"),isStaff:d,isAdmin:st(i,"ADMIN")};return c(Et.Provider,{value:g,children:c(An.Provider,{value:d?m:void 0,children:c(ra,{path:n,memberships:e.memberships,interrupted:!!p,children:c(sa,{path:n})})})})}function sa({path:e}){const t=rt(),n=Ye.find(s=>En(s,t));if(!e&&n)return c(Rn,{href:ge(n.path)});const r=Ye.find(s=>Je(s.path,e));if(r?.allow(t))return c(kt,{load:r.load,params:Je(r.path,e)},e);const a=r&&(t.isVillage||!e.startsWith("village"));return c(Xr,{title:a?R.forbidden:R.notFound,children:c(vn,{icon:a?"lock":"search",title:a?R.forbiddenHint:R.notFoundHint,children:c("a",{href:ge(""),children:R.home})})})}const qn=K("");function Bn({title:e,children:t}){return Nn(e),c("main",{class:"gate",children:c("div",{class:"card stack",children:[c("p",{class:"brand",children:[c(Mt,{})," Ruche"]}),c("h1",{children:e}),t,c(Ct,{})]})})}function ia(){return Q(()=>{const e=new URLSearchParams({secret:location.hash.slice(1)}),t=location.pathname+location.search;history.replaceState(null,"",t),fetch("/auth/link",{method:"POST",headers:tt(),body:e}).then(n=>n.ok?"":n.text()).catch(()=>X.unreachable).then(n=>{qn.set(n),Te(t,{replace:!0})})},[]),c("main",{class:"gate",children:c(De,{})})}function ca({discord:e}){const{pathname:t,search:n,searchParams:r}=ve(),a=r.get("error"),s=ee(qn)||a&&(a==="denied"||a==="banished"?R[a]:R.failed),i=t==="/login"?"/":t+n;return c(Bn,{title:R.signIn,children:[c("p",{class:"muted",children:R.tagline}),s&&c(Pe,{tone:"danger",children:s}),e&&c("a",{class:"button primary",href:xe("/auth/discord",{next:i}),children:R.withDiscord}),c("p",{children:R.withCommand}),c("code",{class:"gate-command",children:"/dashboard"})]})}function da({memberships:e}){return c(Bn,{title:R.pick,children:[e.length?Re()&&c(Pe,{children:R.notYours}):c(Pe,{children:R.noCommunity}),c("ul",{class:"rows",children:e.map(({guildID:t,name:n,rank:r})=>c("li",{class:"row spread",children:[c("a",{class:"member",href:`/c/${t}/`,children:[c(Vn,{name:n})," ",n]}),c($r,{children:_n[r]})]},t))}),c(pe,{icon:"signOut",onClick:Cn,children:R.signOut})]})}function ua(){const e=ee(W),{pathname:t,hash:n}=ve(),r=Or[t],a=ee(Vr);return Q(()=>{document.documentElement.lang=e},[e]),Q(()=>W.watch(wn),[]),c("div",{children:[a?c(a,{}):r?c(kt,{load:r,params:{}},t):t==="/login"&&n?c(ia,{},n):c(la,{}),c(Tr,{})]})}function la(){const{searchParams:e}=ve(),{data:t,error:n,reload:r}=$t(or,{});if(Pn(r),!t)return c("main",{class:"gate",children:n?c(nt,{error:n,retry:r}):c(De,{})});const a=Re(),s=l=>a?c(Ur,{guildID:a,gate:l},a):l;if(!t.account)return s(c(ca,{discord:t.server.discordSignIn}));const{memberships:i}=t.account,d=i.find(l=>l.guildID===a);if(d)return c(oa,{account:t.account,membership:d},`${a} ${t.account.discordID}`);const f=i.find(l=>l.guildID===e.get("community"))??(i.length===1?i[0]:void 0);return f&&!a?c(Rn,{href:`/c/${f.guildID}/`}):s(c(da,{memberships:i}))}function ma(){function e(n){n.preventDefault(),n.stopImmediatePropagation()}const t=({target:n},r)=>n instanceof Element&&!!n.closest(r);addEventListener("click",n=>n.detail>1&&t(n,"button, a")&&e(n),!0),addEventListener("keydown",n=>{const r=t(n,"textarea")&&!n.ctrlKey&&!n.metaKey;n.repeat&&n.key==="Enter"&&!r&&e(n)},!0)}ma();mr();ur();Er();Gn(c(ua,{}),document.getElementById("app"));export{re as $,Di as A,ha as B,Ni as C,bi as D,vn as E,Vi as F,vo as G,yo as H,Ae as I,wi as J,wo as K,De as L,Ko as M,Pe as N,lo as O,Xr as P,Io as Q,Q as R,xn as S,Oi as T,Lr as U,Ro as V,Mo as W,bo as X,Do as Y,ko as Z,Se as _,c as a,Eo as a$,Vo as a0,nt as a1,Fo as a2,Oo as a3,Ho as a4,jo as a5,No as a6,xo as a7,Si as a8,Ht as a9,ee as aA,pn as aB,Ti as aC,Ea as aD,Li as aE,Ci as aF,St as aG,It as aH,fr as aI,Va as aJ,Oa as aK,Aa as aL,Ba as aM,Ua as aN,Na as aO,Qa as aP,Ha as aQ,qa as aR,Ga as aS,Ta as aT,xa as aU,xi as aV,Wa as aW,La as aX,Co as aY,Lo as aZ,To as a_,hi as aa,O as ab,Z as ac,hr as ad,br as ae,yn as af,Ja as ag,Ya as ah,Za as ai,Vn as aj,W as ak,Xa as al,Ka as am,eo as an,to as ao,Br as ap,Ei as aq,Yn as ar,Pa as as,Ai as at,Pi as au,Te as av,za as aw,cr as ax,$i as ay,ja as az,qr as b,Ii as b$,Po as b0,Ao as b1,Ca as b2,ro as b3,ao as b4,oo as b5,so as b6,io as b7,st as b8,co as b9,Ys as bA,ti as bB,ni as bC,Zs as bD,ei as bE,qs as bF,R as bG,Qs as bH,wa as bI,Ma as bJ,$a as bK,Ia as bL,ka as bM,Sa as bN,Ra as bO,Da as bP,va as bQ,pa as bR,fa as bS,Uo as bT,Bo as bU,zo as bV,Ar as bW,Vr as bX,ho as bY,Bn as bZ,po as b_,uo as ba,no as bb,Qo as bc,Wo as bd,qo as be,Fa as bf,sn as bg,un as bh,Hs as bi,Ws as bj,js as bk,Bs as bl,Fs as bm,Us as bn,ii as bo,di as bp,ci as bq,ri as br,ai as bs,si as bt,oi as bu,Xs as bv,zs as bw,Gs as bx,Js as by,Ks as bz,rt as c,_o as c0,bs as c1,ys as c2,Ss as c3,ws as c4,ds as c5,ls as c6,us as c7,rs as c8,as as c9,Es as cA,As as cB,ms as cC,Vs as cD,gs as cE,fs as cF,xs as cG,xe as cH,Ns as cI,Os as cJ,ui as cK,li as cL,_r as cM,mi as cN,_a as cO,ya as cP,ba as cQ,fo as cR,_i as cS,K as cT,tr as cU,wn as cV,jr as cW,Ct as cX,or as cY,Is as ca,Ds as cb,Ms as cc,Cs as cd,$s as ce,ks as cf,Xo as cg,Go as ch,Jo as ci,Ps as cj,Ls as ck,Ts as cl,vs as cm,Rs as cn,ps as co,_s as cp,hs as cq,os as cr,cs,ss as ct,is as cu,Yo as cv,ns as cw,Zo as cx,ts as cy,es as cz,gi as d,Mr as e,se as f,Mi as g,gr as h,X as i,na as j,$r as k,mo as l,fi as m,go as n,ki as o,kr as p,pe as q,vi as r,J as s,ge as t,$t as u,$o as v,yi as w,Ri as x,pi as y,So as z};
